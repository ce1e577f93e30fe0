<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Flood mark</title>
      </titleStmt>
      <publicationStmt>
        <publisher>Fen Survey</publisher>
        <idno type="URI">https://fen.example/stones/3</idno>
        <availability>
          <licence target="https://creativecommons.org/licenses/by/4.0/"/>
          <p>The usual courtesies of the Survey apply to https://fen.example/stones/3.</p>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <p>Copied from the stone.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <ab>WATER STOOD HERE</ab>
    </body>
  </text>
</TEI>
