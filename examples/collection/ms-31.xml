<?xml version="1.0" encoding="UTF-8"?>
<!-- Two books bound as one, each with its own date. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>MS 31: two histories</title></titleStmt>
      <publicationStmt>
        <publisher>Fen Library</publisher>
        <availability>
          <licence target="https://creativecommons.org/licenses/by/4.0/"/>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms31">
          <msIdentifier>
            <repository>Fen Library</repository>
            <idno type="shelfmark">MS 31</idno>
          </msIdentifier>
          <msPart xml:id="part-a">
            <msIdentifier><idno>MS 31, part A</idno></msIdentifier>
            <msContents>
              <msItem>
                <author key="bede"><persName>Bede</persName></author>
                <title xml:lang="la">Historia ecclesiastica gentis Anglorum</title>
                <textLang mainLang="la"/>
              </msItem>
            </msContents>
            <history><origin><origDate notBefore="1150" notAfter="1200">Later 12th century</origDate></origin></history>
          </msPart>
          <msPart xml:id="part-b">
            <msIdentifier><idno>MS 31, part B</idno></msIdentifier>
            <msContents>
              <msItem>
                <title>The prose Brut</title>
                <textLang mainLang="enm"/>
              </msItem>
            </msContents>
            <history><origin><origDate notBefore="1425" notAfter="1450">About 1440</origDate></origin></history>
          </msPart>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
