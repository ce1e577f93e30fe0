<?xml version="1.0" encoding="UTF-8"?>
<!-- A corpus. The first member takes the corpus's licence; the second has terms of its own. -->
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xml:lang="fr">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Chansons du marais</title></titleStmt>
      <publicationStmt>
        <publisher>Éditions du Héron</publisher>
        <availability>
          <licence target="https://creativecommons.org/licenses/by-sa/4.0/deed.fr">CC BY-SA 4.0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc><p>Collecte orale.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <TEI xml:id="barque">
    <teiHeader>
      <fileDesc>
        <titleStmt><title>La barque</title></titleStmt>
        <publicationStmt><p>Voir le recueil.</p></publicationStmt>
        <sourceDesc><p>Collecte orale.</p></sourceDesc>
      </fileDesc>
    </teiHeader>
    <text><body><p>La barque dort sous les saules.</p></body></text>
  </TEI>
  <TEI xml:id="anguille">
    <teiHeader>
      <fileDesc>
        <titleStmt><title>L’anguille</title></titleStmt>
        <publicationStmt>
          <publisher>Éditions du Héron</publisher>
          <availability status="restricted"><p>Tous droits réservés.</p></availability>
        </publicationStmt>
        <sourceDesc><p>Collecte orale.</p></sourceDesc>
      </fileDesc>
    </teiHeader>
    <text><body><p>L’anguille file dans la vase.</p></body></text>
  </TEI>
</teiCorpus>
