<?xml version="1.0" encoding="UTF-8"?>
<!-- An open edition made from a source that is not open to commercial use. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="de">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Der zerbrochne Krug</title>
        <author><persName><forename>Heinrich</forename> <nameLink>von</nameLink> <surname>Kleist</surname></persName></author>
      </titleStmt>
      <publicationStmt>
        <publisher>Bühnenarchiv am Moor</publisher>
        <pubPlace>Lüneburg</pubPlace>
        <idno type="URL">https://buehne.example/krug</idno>
        <availability>
          <p>Diese Ausgabe steht unter der Lizenz Creative Commons Namensnennung 4.0 International.</p>
        </availability>
        <date>März 2022</date>
      </publicationStmt>
      <sourceDesc>
        <bibl>
          <title>Volltext der Ausgabe von 1811</title>
          <availability>
            <licence target="https://creativecommons.org/licenses/by-nc/3.0/de/">CC BY-NC 3.0 DE</licence>
          </availability>
        </bibl>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text xml:lang="de"><body><p>Erster Auftritt.</p></body></text>
</TEI>
