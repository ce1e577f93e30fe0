<?xml version="1.0" encoding="UTF-8"?>
<!-- A manuscript record. The record is CC0; the restriction is on reading the book itself. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Fen Library MS 7: a book of hours</title>
      </titleStmt>
      <publicationStmt>
        <publisher ref="https://library.example/">Fen Library</publisher>
        <address type="mailing">
          <street>2 Sluice Lane</street>
          <settlement>Ely</settlement>
          <postCode>ZZ7 4FL</postCode>
          <country key="GB"/>
        </address>
        <idno type="msID">FL_MS_7</idno>
        <availability status="free">
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">This record is released under CC0.</licence>
        </availability>
        <date when="2024-05-02"/>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms7">
          <msIdentifier>
            <repository>Fen Library</repository>
            <idno type="shelfmark">MS 7</idno>
          </msIdentifier>
          <physDesc>
            <bindingDesc>
              <binding contemporary="true" notBefore="1450" notAfter="1500">
                <p>Brown <material>calf</material> over oak boards, with one brass clasp.</p>
                <decoNote>Blind-tooled with a lattice of small roses.</decoNote>
                <condition>The upper joint is split.</condition>
              </binding>
            </bindingDesc>
          </physDesc>
          <history>
            <origin><origDate notBefore="1450" notAfter="1475">Third quarter of the 15th century</origDate></origin>
          </history>
          <additional>
            <adminInfo>
              <availability status="restricted"><p>Readers need an appointment.</p></availability>
            </adminInfo>
          </additional>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
