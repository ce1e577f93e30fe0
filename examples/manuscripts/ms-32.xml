<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record of a book bound from two parts, each with its own origin. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Fen Library MS 32</title></titleStmt>
      <publicationStmt>
        <publisher>Fen Library</publisher>
        <availability><licence target="https://creativecommons.org/licenses/by-nc/4.0/"/></availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms32">
          <msIdentifier>
            <settlement>Ely</settlement>
            <repository>Fen Library</repository>
            <idno>MS 32</idno>
          </msIdentifier>
          <physDesc>
            <bindingDesc>
              <binding notBefore="1600" notAfter="1700"><p>Brown calf, tooled in blind; morocco label.</p></binding>
            </bindingDesc>
          </physDesc>
          <msPart xml:id="a">
            <msIdentifier><idno>MS 32, part A</idno></msIdentifier>
            <msContents>
              <msItem><author key="augustine">Augustine</author><title>Confessiones</title></msItem>
            </msContents>
            <physDesc>
              <p>Leaves of
                <dimensions type="leaf" unit="cm"><height>21–21.5</height><width>14.5</width></dimensions>.
              </p>
            </physDesc>
            <history>
              <origin>
                <origPlace><country key="IT">Italy</country></origPlace>
                <origDate notBefore="1300" notAfter="1400">14th century</origDate>
              </origin>
            </history>
          </msPart>
          <msPart xml:id="b">
            <msIdentifier><idno>MS 32, part B</idno></msIdentifier>
            <msContents>
              <msItem><author key="bede">Bede</author><title>De temporibus</title></msItem>
            </msContents>
            <history>
              <origin>
                <origPlace><country key="FR">France</country></origPlace>
                <origDate notBefore="1101" notAfter="1200">12th century</origDate>
              </origin>
            </history>
          </msPart>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
