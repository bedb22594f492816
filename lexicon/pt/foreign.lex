format 1
# English, Latin, French and Spanish words that appear unassimilated in Portuguese text. Model-written.

[foreign]
able about above actually ad aeternum after again ahora al alii all almost alone along already also always american
amour an and another any anyone anything anyway apud are around asking at au aux avant avec away awesome bad be
beautiful because become been before being believe belle best better between bien big black blessed blue bon boni
bonjour book both boy bring british broke buen bueno buenos business but by c'est cabeza came can capita cit city ciudad
clans college comedy coming company con could crazy cum daily dans dark day dead dear déjà del des development did
didn't diem does doesn't doing don't done down dream du dubio each earth easy eat eight el eleven else enfant enjoy
enough entonces époque eres est esto estoy et even ever every everybody everyone everything exactly fact faire family
father feel felt femme find fine fire first five forever forget forward found four free friend friends from fucking
fumus fun funny fútbol gave generis get getting girl girls give go god going gone gonna good got gotta gracias great
green group guess gusta guy guys habeas hacer had hand happy hard has hasta have hay he head health hear heart hello
help her here hers high him his hoc hola holy hombre hominem homme honoris hope hour hours house how human i'll i'm i've
ibid ideas if in infinitum institute international into ipsis ipso is it it's items its iuris je journal juris just kids
kill kind kinda king know lady laissez language last le learn leave legis lemme les let life like listen litteris little
living loco long looking lost lot love lucky machine made man management many maybe mayoría mea mean men merci might
mind modus moon morning mortis most mother much mucha muchas mucho mujer music must mutandis mutatis muy my myself nadie
national nauseam need never new news next night nine nobody noche non nosotros not nothing nous nouveau nouvelle now
nuevo nunc ocean oceans of often ojos old omnes on once one only op operandi or orbi other others otro otros oui our out
over own party pass passer passu people perfect periculum place please populi posteriori pour power pretty priori pueblo
puede qua qué queen quick quid quien quiero quo quod ready really red remember reo research review right road roll rt
rue sad said same sans sapiens savoir say saying school science screen see seen señor señora sensu service seven shame
she shit shore short should siempre since sine situ six society someone something sometimes song soon sorry soy speak
star started states statu stay still story strange street stricto such sui sun sur sure sweet syntax system systems take
talk también tell tengo terrible than thank thanks that the their them theme then there these they thing things think
this those though thought three through tiene to today together told tomorrow tonight too très true trust try tunc turn
twelve two un under united university until up upon urbi usted vacatio verbis verdad very vie viernes vitae vitro
vivendi vous vox vu wait walk wanna want war was watch water way we week weird welcome well went were what whatever when
where which while white who whole whose why wife will wish with without woman women won't work working world worst would
wrong y year years yellow yes yet yo you you're young your yourself
