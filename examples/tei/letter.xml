<?xml version="1.0" encoding="UTF-8"?>
<!-- Two agencies, an embargo that ends in 2040, and an address in the text. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>A letter to the drainage commissioners</title>
        <editor><orgName>Fen History Society</orgName></editor>
      </titleStmt>
      <publicationStmt>
        <authority><orgName>Fen History Society</orgName> <email>editions@history.example</email></authority>
        <availability status="restricted">
          <licence target="https://creativecommons.org/licenses/by-nc-nd/4.0/" to="2039-12-31"/>
          <licence target="https://creativecommons.org/licenses/by/4.0/" from="2040-01-01"/>
        </availability>
        <date when="2025"/>
        <distributor>Fen Library</distributor>
        <address>
          <addrLine>2 Sluice Lane</addrLine>
          <addrLine>Ely ZZ7 4FL</addrLine>
        </address>
      </publicationStmt>
      <sourceDesc><p>Transcribed from the original, which is in private hands.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <opener>
        <address role="sender"><street>Mill Drove</street><settlement>Soham</settlement></address>
      </opener>
      <p>The bank has given way again.</p>
    </body>
  </text>
</TEI>
