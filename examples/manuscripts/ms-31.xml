<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record of one book, with its contents, size, binding and owners. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Fen Library MS 31</title></titleStmt>
      <publicationStmt>
        <publisher>Fen Library</publisher>
        <availability><licence target="https://creativecommons.org/publicdomain/zero/1.0/"/></availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms31">
          <msIdentifier>
            <settlement>Ely</settlement>
            <repository>Fen Library</repository>
            <idno>MS 31</idno>
          </msIdentifier>
          <msContents>
            <msItem>
              <locus>fols. 1r–212v</locus>
              <author key="augustine" ref="https://viaf.org/viaf/66806872">Augustine</author>
              <title key="civitas-dei">De civitate Dei</title>
              <textLang mainLang="la"/>
            </msItem>
          </msContents>
          <physDesc>
            <objectDesc form="codex">
              <supportDesc material="parchment">
                <extent>212 leaves
                  <dimensions type="leaf" unit="mm"><height>340</height><width>235</width></dimensions>
                </extent>
              </supportDesc>
              <layoutDesc>
                <layout>
                  <dimensions type="written" unit="mm"><height>230</height><width>150</width></dimensions>
                </layout>
              </layoutDesc>
            </objectDesc>
            <handDesc><handNote script="humanistica" scope="sole">One round hand.</handNote></handDesc>
            <bindingDesc>
              <binding notBefore="1450" notAfter="1500">
                <p>Blind-tooled <material>goatskin</material> over wooden boards; traces of clasps.</p>
              </binding>
            </bindingDesc>
          </physDesc>
          <history>
            <origin>
              <origPlace><settlement>Florence</settlement>, <country key="IT">Italy</country></origPlace>,
              <origDate notBefore="1450" notAfter="1475">15th century, third quarter</origDate>
            </origin>
            <provenance notAfter="1872">Owned by <persName key="phillipps" role="fmo">Thomas Phillipps</persName>.</provenance>
            <acquisition when="1903">Bought from <orgName role="bsl">Example Booksellers</orgName>.</acquisition>
          </history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
