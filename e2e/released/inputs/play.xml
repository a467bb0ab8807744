<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><fileDesc><titleStmt><title>La partenza</title><author>Anonimo</author></titleStmt></fileDesc></teiHeader>
  <text><body>
    <div type="act" n="1"><head>Atto primo</head>
      <div type="scene" n="1"><head>Scena prima</head>
        <stage>Un porto, di sera.</stage>
        <sp><speaker>Clori</speaker><l>Perché mi lasci sola in riva al mare?</l><l part="I">Rispondi, amore.</l></sp>
        <sp><speaker>Tirsi</speaker><l part="F">Il vento già mi chiama,</l><l>e l'onda è chiara.</l></sp>
      </div>
    </div>
  </body></text>
</TEI>
