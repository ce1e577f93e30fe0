<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Fen Library MS 21: a herbal</title></titleStmt>
      <publicationStmt>
        <publisher>Fen Library</publisher>
        <idno type="msID">FL_MS_21</idno>
        <availability>
          <licence target="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier>
            <repository>Fen Library</repository>
            <idno type="shelfmark">MS 21</idno>
          </msIdentifier>
          <physDesc>
            <objectDesc>
              <supportDesc><extent><measure unit="leaf" quantity="88">88 leaves</measure></extent></supportDesc>
            </objectDesc>
            <bindingDesc>
              <binding when="1610"><p>Limp <material>vellum</material>, with two ties.</p></binding>
            </bindingDesc>
          </physDesc>
          <additional>
            <adminInfo>
              <availability status="free"><p>On the open shelves.</p></availability>
            </adminInfo>
          </additional>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <textClass><keywords><term>botany</term></keywords></textClass>
    </profileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
