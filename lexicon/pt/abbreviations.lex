format 1
# Readings of abbreviations, each with the word that it stands for. segmentation.txt says which keep their full stop.

[NOUN Abbr=Yes|Gender=Masc|Number=Sing]
sr.=senhor snr.=senhor dr.=doutor prof.=professor eng.=engenheiro eng.º=engenheiro engº.=engenheiro drº.=doutor profº.=professor
arq.=arquiteto arq.º=arquiteto pe.=padre fr.=frei mons.=monsenhor gen.=general cel.=coronel ten.=tenente maj.=major
sgt.=sargento sarg.=sargento brig.=brigadeiro alm.=almirante cmte.=comandante dep.=deputado sen.=senador gov.=governador
pres.=presidente des.=desembargador rel.=relator adv.=advogado dir.=diretor insp.=inspetor secr.=secretário
art.=artigo art.º=artigo inc.=inciso parág.=parágrafo par.=parágrafo dec.=decreto doc.=documento proc.=processo
proc.º=processo ac.=acórdão cód.=código trib.=tribunal reg.=regulamento cap.=capítulo vol.=volume séc.=século ex.=exemplo
núm.=número n.=número nº=número n.º=número nº.=número tel.=telefone telef.=telefone tlm.=telemóvel min.=minuto
ap.=apartamento apt.=apartamento apto.=apartamento depto.=departamento dept.=departamento edif.=edifício bl.=bloco
cond.=condomínio conj.=conjunto jd.=jardim pq.=parque lg.=largo lgo.=largo lt.=lote hosp.=hospital inst.=instituto
ed.=edifício min.=ministro org.=organizador coord.=coordenador
jan.=janeiro fev.=fevereiro mar.=março abr.=abril mai.=maio jun.=junho jul.=julho ago.=agosto set.=setembro out.=outubro
nov.=novembro dez.=dezembro sáb.=sábado dom.=domingo
km kg cm mm km/h m/s
[NOUN Abbr=Yes|Gender=Masc|Number=Plur]
srs.=senhor snrs.=senhor drs.=doutor profs.=professor engs.=engenheiro arts.=artigo art.ºs=artigo incs.=inciso docs.=documento
procs.=processo caps.=capítulo vols.=volume sécs.=século tels.=telefone n.os=número n.ºs=número nºs=número
aptos.=apartamento orgs.=organizador hab.=habitante
km kg cm mm km/h m/s
# Units of measure
[NOUN Abbr=Yes|Gender=Masc|Number=Sing/Plur]
cv db dpi fps g gb gbps ghz hz kb kbps kcal khz kw kwh l lts mah mb mbps mg mhz min ml mpx px v w
[NOUN Abbr=Yes|Gender=Fem|Number=Sing/Plur]
h pol rpm und unid
[NOUN Abbr=Yes|Gender=Fem|Number=Sing]
snr.ª=senhora exc.ª=excelência exc.=excelência mme.=madame mlle.=mademoiselle
snra.=senhora sra.=senhora sr.ª=senhora srª=senhora srª.=senhora srta.=senhorita d.ª=dona dra.=doutora dr.ª=doutora drª=doutora
drª.=doutora profa.=professora prof.ª=professora profª=professora profª.=professora enga.=engenheira eng.ª=engenheira
engª=engenheira engª.=engenheira arq.ª=arquiteta desa.=desembargadora exa.=excelência ex.ª=excelência sa.=senhoria
s.ª=senhoria
r.=rua av.=avenida al.=alameda trav.=travessa pç.=praça pça.=praça rod.=rodovia estr.=estrada vl.=vila urb.=urbanização
qd.=quadra cx.=caixa
p.=página pág.=página pg.=página fl.=folha ed.=edição fig.=figura tab.=tabela eq.=equação ref.=referência obs.=observação
res.=resolução resol.=resolução súm.=súmula port.=portaria const.=constituição circ.=circular trad.=tradução rev.=revista
univ.=universidade fac.=faculdade fund.=fundação assoc.=associação qtd.=quantidade
[NOUN Abbr=Yes|Gender=Fem|Number=Plur]
sras.=senhora srtas.=senhorita dras.=doutora profas.=professora exas.=excelência sas.=senhoria pp.=página págs.=página
pgs.=página figs.=figura fls.=folha
[ADJ Abbr=Yes|Gender=Masc|Number=Sing]
exmo.=excelentíssimo exm.º=excelentíssimo ex.mo=excelentíssimo ilmo.=ilustríssimo revmo.=reverendíssimo
illmo.=ilustríssimo illm.º=ilustríssimo ill.mo=ilustríssimo
[ADJ Abbr=Yes|Gender=Fem|Number=Sing]
illma.=ilustríssimo illm.ª=ilustríssimo ill.ma=ilustríssimo
exma.=excelentíssimo exm.ª=excelentíssimo ex.ma=excelentíssimo ilma.=ilustríssimo
[ADJ Abbr=Yes|Gender=Masc/Fem|Number=Sing]
MM.=meritíssimo mma.=meritíssimo e.=egrégio eg.=egrégio egr.=egrégio c.=colendo col.=colendo colend.=colendo v.=venerando
r.=respeitável d.=douto i.=ilustre il.=ilustre em.=eminente

[ADJ Abbr=Yes|Gender=Masc|Number=Plur]
exmos.=excelentíssimo ilmos.=ilustríssimo
[ADJ Abbr=Yes|Gender=Fem|Number=Plur]
exmas.=excelentíssimo ilmas.=ilustríssimo
[PROPN Abbr=Yes|Gender=Masc|Number=Sing]
Jr.=Júnior Sto.=Santo Ed. Min.=ministro
[PROPN Abbr=Yes|Gender=Fem|Number=Sing]
Sta.=Santa Cia.=Companhia
[ADP]
p/=para c/=com s/=sem vs.=versus vs=versus
