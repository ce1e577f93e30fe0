<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented EpiDoc record of an inscription, dated in the Julian calendar. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Epitaph of a freedwoman</title></titleStmt>
      <publicationStmt>
        <publisher>Fen Library</publisher>
        <availability><licence target="https://creativecommons.org/licenses/by/4.0/"/></availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="stone4">
          <msIdentifier>
            <settlement>Ely</settlement>
            <repository>Fen Library</repository>
            <idno>Stone 4</idno>
          </msIdentifier>
          <physDesc>
            <objectDesc>
              <supportDesc>
                <support>
                  <p>A <material>marble</material> <objectType>plaque</objectType>,
                    <dimensions unit="metre"><height>0.28</height><width>0.415</width></dimensions>.
                  </p>
                </support>
              </supportDesc>
            </objectDesc>
          </physDesc>
          <history>
            <origin>
              <origPlace ref="https://pleiades.stoa.org/places/423025">Rome</origPlace>
              <origDate datingMethod="#julian" notBefore-custom="-0050" notAfter-custom="-0001">50–1 BC</origDate>
            </origin>
            <provenance type="found" when="1887">Found beside the <placeName>Via Salaria</placeName>.</provenance>
          </history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
