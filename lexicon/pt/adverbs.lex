format 1
# Portuguese single-word adverbs that no adjective gives, and interjections. Model-written.

[adv]
abaixo acaso acerca acima acolá adentro adiante adrede afinal afora agora agorinha agr aí ainda além além-fronteiras
além-mar alerta algures alhures ali aliás alto amanhã amiúde antanho antemão anteontem antes apenas aquém aqui arriba
assaz assim atrás através avante baixinho baixo barato bastante bem bonito breve bué cá caro cedinho cedíssimo cedo
certinho certo claro dacolá daí dalém dali dantes daqui debaixo debalde decerto defronte demais demasiado dentro depois
depressa depressinha dessarte destarte detrás devagar devagarinho devagarzinho deveras diante directo direitinho direito
direto doravante dps duro eis embaixo enfim então entrementes errado exclusive fácil feio firme fora forte fundo grátis
hiper hj hoje ibidem idem inclusive inda infra já jamais juntinho junto lá ligeiro loguinho longe longíssimo mais mal
malíssimo mansinho máxime meio melhor menos mui muitíssimo não nenhures nunca nunquinha off-line offline on-line
online ontem outrora outrossim pertinho pertíssimo perto pior porventura pouquinho pouquíssimo primeiro pronto quão
quase quiçá rapidinho rápido rente sempre sequer sério sic sim só sobremaneira sobremodo sobretudo somenos súbito super
supra talvez também tampouco tão tão-pouco tão-só tarde tardinho tardíssimo tb tbm tmb trasanteontem vice-versa
aonde cadê conseguintemente donde extramuros imenso intramuros mormente somente tão-somente trás vulgo

[interjection]
adeus afe aff ah ahã ahah ahahah aham ahh ahhh ahn ai aleluia alô amém amen ámen apre argh arre atchim au-au bah blá
blablablá blz buá bum caraca caraças carago caramba catrapus chi chiu credo eba eca eh eheh eheheh ei eia eish eita ena
epa epá eureca eureka flw foda-se hã haha hahaha hahahaha hehe hehehe hein hem hey hihi hihihi hm hmm hum humm hurra ih
irra iupi ixe kk kkk kkkk kkkkk kkkkkk lol miau né nhac nham ó ô oba obg oh ohh oi ok okay olá olaré olé omg oops opa
ops oquei oxalá oxe oxente pá pimba pô porra poxa psiu psst pst pum putz rs rsrs rsrsrs shh snif tchau tchê tchim-tchim
tic-tac toc tomara uai uau ué uf ufa uh uhu uhul uhum ui upa ups urra vish vixe vlw wow xau xi xiu yeah zás
bingo socorro uhm viva
