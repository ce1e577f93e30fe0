<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="ledger" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>A dyke-reeve’s ledger — 鷺 &amp; цапля</title>
        <author>Jérôme de Lalande</author>
      </titleStmt>
      <publicationStmt>
        <publisher ref="https://example.org/héron">Éditions du Héron</publisher>
        <address type="postal">
          <street>4 Quai des Roseaux</street>
          <postCode>17000</postCode>
          <settlement>Fenmünde</settlement>
        </address>
        <idno type="DOI">10.5555/ledger</idno>
        <availability status="free">
          <licence target="https://creativecommons.org/licenses/by/4.0/" notBefore="2020-01-01">
            <p>© Éditions du Héron. Creative Commons <hi>Attribution</hi> 4.0 International.</p>
            <p xml:lang="de">Frei für “alle” Zwecke.</p>
          </licence>
        </availability>
        <date when="2021-03">March 2021</date>
      </publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier>
            <repository>Fen Library</repository>
            <idno>MS 3</idno>
          </msIdentifier>
          <physDesc>
            <bindingDesc>
              <binding xml:id="cover" notBefore="1700" notAfter="1750" contemporary="false">
                <p>Sprinkled <material>calf</material>, à la fanfare.</p>
                <condition>Joints <choice><sic>craked</sic><corr>cracked</corr></choice>.</condition>
              </binding>
            </bindingDesc>
          </physDesc>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <p>Write to <address><addrLine>The Sluice House</addrLine><addrLine>Outer Fen</addrLine></address>.</p>
    </body>
  </text>
</TEI>
