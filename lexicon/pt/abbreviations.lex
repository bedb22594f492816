format 1
# Readings of abbreviations. segmentation.txt says which keep their full stop.

[NOUN Abbr=Yes|Gender=Masc|Number=Sing]
sr. dr. prof. eng. arq. pe. gen. cel. ten. dep. sen. gov. pres. art. cap. vol. séc. tel. ap. apto. ex. núm. n. nº n.º nº.
min. depto. km kg cm mm
[NOUN Abbr=Yes|Gender=Masc|Number=Plur]
srs. drs. profs. arts. caps. vols. sécs. tels. km kg cm mm
[NOUN Abbr=Yes|Gender=Fem|Number=Sing]
sra. srta. dra. profa. sr.ª dr.ª prof.ª av. al. p. pág. pg. ed. fig. tab. eq. ref. obs. fl.
[NOUN Abbr=Yes|Gender=Fem|Number=Plur]
sras. dras. pp. págs. figs. fls.
[ADP]
p/=para c/=com s/=sem vs.=versus vs=versus
