<?xml version="1.0" encoding="UTF-8"?>
<!-- A full record. Each @key gives its name a page, which lists the records that share the key. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>MS 30: Bede and Isidore on time and nature</title></titleStmt>
      <publicationStmt>
        <publisher>Fen Library</publisher>
        <availability>
          <licence target="https://creativecommons.org/licenses/by/4.0/"/>
        </availability>
        <date when="2024-05-02"/>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms30">
          <msIdentifier>
            <repository>Fen Library</repository>
            <idno type="shelfmark">MS 30</idno>
          </msIdentifier>
          <msContents>
            <summary>A monastic schoolbook for reckoning the date of Easter, with diagrams of the winds and planets.</summary>
            <textLang mainLang="la"/>
            <msItem xml:id="reckoning">
              <locus>fols. 1r–84v</locus>
              <author key="bede" ref="https://www.wikidata.org/wiki/Q154938"><persName>Bede</persName></author>
              <title xml:lang="la">De temporum ratione</title>
            </msItem>
            <msItem>
              <locus>fols. 85r–112r</locus>
              <author key="isidore" ref="https://www.wikidata.org/wiki/Q166876"><persName>Isidore of Seville</persName></author>
              <title xml:lang="la">De natura rerum</title>
            </msItem>
          </msContents>
          <physDesc>
            <objectDesc form="codex">
              <supportDesc>
                <support><material>parchment</material></support>
                <extent><dimensions type="leaf" unit="mm"><height>262</height><width>178</width></dimensions></extent>
              </supportDesc>
            </objectDesc>
            <bindingDesc>
              <binding notBefore="1450" notAfter="1500">
                <p>Whittawed skin over oak boards, with the stub of a strap.</p>
              </binding>
            </bindingDesc>
          </physDesc>
          <history>
            <origin>
              <origDate notBefore="1100" notAfter="1125">Early 12th century</origDate>
              <origPlace><settlement key="thorney">Thorney</settlement></origPlace>
            </origin>
            <provenance notBefore="1300" notAfter="1539">At <orgName key="ramsey-abbey" role="fmo">Ramsey Abbey</orgName>, whose pressmark is on fol. 1r.</provenance>
          </history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
