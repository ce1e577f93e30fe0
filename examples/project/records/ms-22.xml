<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Fen Library MS 22: tide tables</title></titleStmt>
      <publicationStmt>
        <publisher>Fen Library</publisher>
        <idno type="msID">FL_MS_22</idno>
        <availability>
          <licence target="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier>
            <repository>Fen Library</repository>
            <idno type="shelfmark">MS 22</idno>
          </msIdentifier>
          <physDesc>
            <objectDesc>
              <supportDesc><extent><measure unit="leaf" quantity="140">140 leaves</measure></extent></supportDesc>
            </objectDesc>
            <bindingDesc>
              <binding notBefore="1780" notAfter="1800"><p>Half <material>calf</material> and marbled boards.</p></binding>
            </bindingDesc>
          </physDesc>
          <additional>
            <adminInfo>
              <availability status="offsite"><p>Order a day ahead.</p></availability>
            </adminInfo>
          </additional>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <textClass><keywords><term>navigation</term></keywords></textClass>
    </profileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
