format 1
# Portuguese single-word adverbs that no adjective gives, and interjections. Model-written.

[adv]
à-toa à-vontade abaixo acaso acerca acima acolá ademais adentro adiante adrede afinal afora agora agorinha aí ainda além
além-fronteiras além-mar alerta alfim algures alhures ali aliás alto amanhã amiúde antanho antemão anteontem antes aonde
apenas aquando aquém aqui arriba assaz assim atrás através avante bacana baixinho baixo barato bastante beleza bem
benzinho bonitinho bonito breve bué cá cadê caro cedão cedinho cedíssimo cedo certinho certo claro conseguintemente
dacolá daí dalém dali dantes daora daqui debaixo debalde decerto defronte demais demasiado dentro depois depressa
depressinha derredor dessarte destarte detrás devagar devagarinho devagarzinho deveras diante directo direitinho direito
diretinho direto donde doravante duro eis embaixo embalde enfim então entrementes errado escondido exclusive extramuros
fácil facinho feio firme fixo fora forte fundo gostosinho gostoso grátis grosso hiper hoje ibidem idem igual imenso
inclusive inda independente infra intramuros já jajá jamais juntinho junto justo lá legal lentinho lento ligeiro lisinho
liso loguinho longe longinho longíssimo mais mal malíssimo malzinho maningue mansinho máxime mega meio melhor menos mó
mormente mui muitão muitíssimo nadica nadinha não nenhures normal nunca nunquinha off-line offline ok on-line online
ontem outrora outrossim oxalá pacas perfeito pertão pertinho pertíssimo perto pesado pior porventura pouquinho
pouquíssimo primeiro pronto quão quase quentinho quiçá rapidão rapidinho rápido redondo rente sempre sequer sério sic
sim só sobremaneira sobremodo sobretudo somenos somente sozinho suave súbito super supra talvez também tampouco tão
tão-pouco tão-só tão-somente tardão tarde tardinho tardíssimo tipo totil tranquilo trás trasanteontem ultra vice-versa
vulgo

[interjection]
aah aai adeus aê afe aff afff affs ah ahá ahã ahah ahahah aham ahem ahh ahhh ahn ai aiai aiaiai aiin ain aleluia alô
alôu amém amen ámen anham apre argh arre ata atchim au-au avemaria bah báh beleza bingo bjbj blá blablablá blergh bravo
brinks bruh buá bum bye caceta cacete caraca caraças carago carai caraí caraio caralho caramba catrapus chau chi chiu
credo cruzes dale damn diacho djo droga eba ebá êba eca edjo eeh eh eh-pá eheh eheheh ei eia eih eish eita eitcha eix
ena epa epá epah êta eureca eureka foda-se fónix grr hã hã-hã haha hahaha hahahaha hallelujah hãn hawena hehe hehehe
hein hem hey hi hihi hihihi hii hiii hm hmm hmmm hue huhu hum hum-hum humm hurra ih ihh ihhh ihu ihul iih irra ish iupi
ixe ixi kanimambo khanimambo kj kk kkk kkkk kkkkk kkkkkk lmao lmfao lol mds merda miau mimimi nah né nhac nham nhami nhé
nope nossa ó ô oba obaa obrigado oh ohh oi oie oiê oiii ok okay olá olaré olé oloco omg oops opa opá ôpa ops oquei orra
ouch oush ow oxalá oxe oxê ôxe oxente oxi pá pah pdc pelamor pelamordedeus pff pfff pimba plim pls plz pô porra pow poxa
pqp pse psit psiu psst pst pum puts putz puxa rá rofl rs rsrs rsrsrs rsss saravá seloko sextou shh shiu slc slk smh snif
socorro tadã tcharã tcharam tchau tchauzinho tchê tchim-tchim tic-tac tnc toc tomara truz tsc tsk tsk-tsk txi uai uau ué
ueba uepa uf ufa ugh uh uhm uhu uhul uhull uhum uhuu uhuul ui uia uiui ulalá uou upa ups urra valeu viche vish vishe
viva vix vixe vixi vsf vtnc wena wow wtf xau xd xé xi xiu xô ya yah yay yeah yep yes yoh yu yuh yup zás zum
