format 1
# Single-token proper names by the gender and number of the article or agreement they take in Portuguese.
# Model-written. A name used with both genders is listed under both.

[name-m]
Aarão Abdul Abel Abílio Abraão Abraham Abrão Acácio Acre Adalberto Adam Adão Adelino Adélio Ademar Ademir Adeodato
Adérito Adilson ADN Adolf Adolfo Adriano Adriático Adriel Aécio Afeganistão Afonso Agostinho Ahmad Ahmed Aílton Airbnb
Aires Ajax Alá Alain Alan Alasca Albano Albert Albertino Alberto Albino Alceu Alcides Alcorão Aldo Aleixo Alentejo
Alessandro Alex Alexander Alexandre Alfred Alfredo Algarve Ali Alibaba AliExpress Aliexpress Alípio Alisson Allan Almir
Aloísio Alok Aloysio Alqueva Altair Aluísio Álvaro Alzheimer Amadeu Amândio Amapá Amapiano Amaro Amauri Amazonas
Ambrósio Américo Amilcar Amílcar Anacleto Anaxágoras ANC Ancelotti Anderson André Andreas Andrew Android Andy Angelo
Ângelo Aníbal Anselmo Antero Anthony Antoine Anton Antoninho Antonio António Antônio Antony Aparecido Apolo Aquiles
Araguaia Árctico Ari Ariel Aristides Aristófanes Aristóteles Arizona Arlindo Armando Arménio Armindo Arnaldo Arnold
Arquimedes Arsenal Arthur Ártico Artur Ary Ascânio Assaí Atacadão Athletico Atlântico Atlético August Auguste Augusto
Aurélio Avaí Avelino Ayrton Azerbaijão Bach Baco Bahrein Baltazar Báltico Banespa Bangladesh Barack Barça Barcelona
Barreiro Bartolomeu Basílio Batman Bayern BB BBB BC BCE BCP BE Beethoven Belenenses Belize Belmiro Ben Benedito Benelux
Benfica Benício Benim Benjamim Benjamin Bentinho Bento Bernard Bernardim Bernardinho Bernardino Bernardo Bernie Bertrand
BES Bessa Betinho Beto BID Bilene Bill Billy Bing BIRD Bitcoin BNDES Boaventura Boavista Bob Bobby Boris Borussia
Botafogo Boticário Botsuana BPI BPN BR Brad Bradesco Braga Bragantino Brasil Brasileirão Breno Brexit Brian Bronx
Brooklyn Bruce Brunei Bruno Bryan BTS Buda Burundi Buscapé Butantã Butão Cade Caetano Caim Caio Caíque Cairo Calisto
Calleri Calvin Camboja Camilo Camões Canadá Cândido Capitólio Caribe Carille Carl Carlinhos Carlo Carlos Carnaval
Carrefour Cartaxo Casimiro Cáspio Cássio Catão Catar Cauã Cáucaso Cauê Cávado Cazaquistão CDS Ceará Celestino Célio
Celso CERN César Chade Charles Charlie ChatGPT Chelsea Chernobyl Chiado Chico Chile Chimoio Chipre Chris Christian
Christopher Chrome Chromecast Cícero Ciro Claude Claudio Cláudio Cléber Cleiton Clemente Clodoaldo Clodovil Clóvis CNJ
CNPJ CNPq COI Colin Colorado Confúcio Congo Conrado Constantino Copom Corão Corinthians Coritiba Corolla Cosme CPF Craig
Crispim Cristian Cristo Cristovam Cristóvão Cruzeiro CSS Curdistão Custódio Damião Dan Daniel Danilo Danny Dante Danúbio
Dario Dário Darwin Datafolha Dave Davi David Décio Deezer Deivid Delfim Deltan DEM Demócrito Denilson Denis Dennis
Deodoro Deolindo Detran Deus DF Dick Dieese Diego Dimitri Dinis Diogo Dionísio Dirceu Discord Django Djavan Djibuti
Dmitri DNA Docker Domenico Domingos Donald Dondo Dorival Douglas Douro Dropbox Duarte Dubai Dudu Duolingo Dybala eBay
Eddie Éder Edgar Edilson Edílson Edinho Edmond Edmundo Edson Edu Eduard Eduardo Edvaldo Edward Edwin Efraim Egas Egeu
Egídio Egipto Egito Einstein Elias Élio Eliseu Elon Elton Elvis Emanuel Emerson Emídio Émile Emiliano Emilio Emílio
Emmanuel Emmy Enéas Eneias Enem Enrique Entroncamento Enzo Equador Eric Erick Érico Ernani Ernâni Ernest Ernesto Esaú
Estácio Estadão Estaline Estêvão Estoril Euclides Eufrates Eugene Eugénio Eugênio Eurico Eusébio Evandro Evans Evaristo
Everest Evereste Everton Excel Expresso Ezequiel Fabiano Fabinho Fábio Fabrício Facebook Faial Farense Fausto FBI Fed
Feliciano Felipão Felipe Félix Ferdinand Fernandinho Fernando Fernão FGTS Fidel Figueirense Filipe Firefox Firmino Fla
Flamengo Flavio Flávio Flu Fluminense FMI Fortnite Fortunato Francesco Francis Francisco François Frank Franz Fred
Frederick Frederico Freud Friedrich Fritz Funchal Fundão G20 G7 Gabão Gabigol Gabriel Gael Galaxy Galdino Galileu Gana
Gandhi Ganges Garry Gary Gaspar Gastão GATT Genival Geoffrey Georg George Georges Geovane Gerald Geraldo Gerard Gerês
Gerhard Germano Gerson Gérson Gervásio Getúlio Gianni Gil Gilberto Gilles Gilmar Gilson Gilvan Giorgio Giovanni Git
GitHub GitLab Giulio Giuseppe Glauber Glenn Globoplay Gmail Godofredo Goiás Goku Gonçalo Google Gordon Gottfried Graham
Grammy GraphQL Gregor Gregório Grêmio Grenal GTA Guadiana Guarani Guarujá Guarulhos Gui Guido Guilherme Guimarães Gustav
Gustave Gustavo Haiti Hamas Hamilton Hans Harlem Harold Haroldo Harry Havai Havaí Heinrich Heitor Hélder Heleno Hélio
Helmut Henri Henrique Henry Herbert Herculano Hércules Hermann Hermano Hermínio Hernâni Herodes Heródoto Hezbollah
Hilário Himalaia Hipócrates Hitler HIV Homero Honório Horácio Howard HTML Huambo Hugo Humberto Iago Ian Ibama IBGE
Ibirapuera Ibope Ibovespa Ibrahim Ícaro iCloud ICMS Iémen Iêmen iFood Igor Iguaçu Ilídio Illinois IMI Inácio Incra
Índico INE INEM Inmetro Inpe INSS Insta Instagram Inter IOF iOS iPad IPCA Ipea iPhone IPI Ipiranga iPod IPTU IPVA IRA
Irã Irão Iraque IRC IRS Isaac Isaías Isaque Isidro Islã Islão Ismael Israel Ítalo Itamar Itamaraty Itaú iTunes IVA Ivan
Ivo Jacinto Jack Jacó Jacob Jacques Jaime Jair Jairo Jakob James Jânio Japão Jarbas Jason Java JavaScript Javier Jean
Jeferson Jeff Jefferson Jeová Jeremias Jeremy Jerónimo Jerônimo Jerry Jesus Jhonatan Jim Jimin Jimmy João Joãozinho
Joaquim Joe Joel Johann John Johnny Jon Jonas Jonatas Jonathan Jordão Jorge Jorginho Jose José Josef Joseph Josias Josué
JSON Juan Juarez Juca Judas Julian Juliano Julio Júlio Jungkook Juninho Júpiter Juscelino Justin Justino Juvenal Kaique
Kansas Kant Karl Kauã Kauan Keith Ken Kenneth Kenny Kevin KGB Kindle Klaus Kléber Konrad Kosovo Kremlin Kurt Kuwait Kwai
Laércio Laos Larry Lauro Lázaro Leandro Leblon Lênin Lenine Leo Léo Leon Leonard Leonardo Leonel Leonid Leopoldo
Leozinho Lesoto Lewandowski Lewis Líbano Lidl Liechtenstein Lineu LinkedIn Lino Linus Linux Lionel Lipe Liverpool Lobito
Lopo Lorenzo Louis Lourenço Louvre Luan Lucas Luciano Lucio Lúcio Ludovico Ludwig Luigi Luis Luís Luisinho Luiz Luke
Lula Lumiar Luquinhas Lutero Luxemburgo M-Pesa MacBook Magalu Magrebe Mahmoud Maicon Malawi Mali Manchester Mandela
Manoel Manuel Maomé Maputo Maracanã Maranhão Marc Marcel Marcelinho Marcelino Marcello Marcelo Marcílio Márcio Marco
Marcos Marcus Mariano Mario Mário Marítimo Mark Marlon Marquinhos Marrocos Marte Martim Martin Martinho Marvin Marx
Mateus Matheus Mathias Matias Matt Matthew Maurice Maurício Maurizio Mauro Max Maximiano Maximiliano Mbappé McDonald's
McDonalds MDB MEC Mediterrâneo Melchior Mengão Mercosul Mercúrio Messenger Messias México MG Michael Michel Michelangelo
Michell Michigan Mick Miguel Mike Mikhail Milan Milton Mindelo Minecraft Mineirão Minho Mississippi MIT Moacir
Moçambique Mohamed Mohammad Mohammed Moisés Mónaco Mônaco Monark Mondego Montenegro Montijo Morumbi Mozart MP Mpesa MPF
MPLA MST Murilo Myanmar MySQL Nafta Namjoon Nando Napoleão Naruto Nasdaq Natal Natan Nathan Náutico Neil Nelson Nélson
Nepal Neptuno Nescafé Nescau Nestor Netshoes Netuno Newton Ney Neymar Nginx Niassa Nick Nicolas Nicolás Nicolau Niels
Nietzsche Nigel Níger Nikolai Nilo Nilson Nilton Noah Nobel Noé Norberto Norman Nubank Nuno Ocidente Octávio Odair
Office Ohio Olavo Oleg Oliver Olivier Olívio OLX Omã Omar OpenAPI Oregon Orestes Orfeu Oriente Orkut Orlando Orson Osama
Oscar Óscar Osmar Osvaldo Oswald Oswaldo Otávio Otelo Otto Outlook Ovídio Owen Pablo Pacaembu Pacífico PagSeguro PAIGC
Palmeiras PAN Panamá Pantanal Paolo Paquistão Pará Paraguai Paraná Pascoal Patrício Patrick Paul Paulinho Paulo Pavel
PayPal PCdoB PCP PDT Pedrinho Pedro Pelé Peñarol Pentágono Pentecostes Pepe Péricles Pernambuco Perseu Peru Peter PFL
Phil Philip Philippe Photoshop PHP Piauí PIB Picasso Pico PicPay Pierre Pieter Pikachu Pilatos Pinterest PIS PL Planalto
Platão PlayStation Playstation Plínio Plutão Plutarco PMDB Pogba Pokémon Policarpo Porfírio Porto Portugal Postgres
PostgreSQL PowerPoint PP PPD Procon Procópio Prudêncio PS PSB PSD PSDB PSG PSOE PSOL PT PTB Público PV Python Qatar
Quebec Quénia Quênia Quim Quincas Quirguistão Rafa Rafael Rafinha Raimundo Ralph Ramadão Ramiro Ramón Raphael Rappi Raul
Raúl Ray Raymond Recife Reddit Redmi Reginaldo Reinaldo Renan Renatinho Renato René Reno Restelo Rian Ribatejo Ricardo
Richard Rick Rio Rivaldo RJ RNA Robert Roberto Roblox Robson Rodolfo Rodrigo Rodrygo Roger Rogério Romário Romeu
Romualdo Rómulo Rômulo Ronald Ronaldinho Ronaldo Rossio Roy RS Ruan Ruanda Rubem Rúben Rubens Ruby Rudolf Rui Ruy Ryan
Saara Saddam Sado Salomão Salvador Sam Samora Samuel Sancho Sandro Santander Santos Sasuke Satanás Saturno Saul Saulo
SBT Scooby Scott Sean Sebastião Sebrae Sedex SEF Seixal Sena Senai Sêneca Senegal Seokjin Serafim Serasa Sergei Serginho
Sergio Sérgio Sergipe Sesc Sesi Severino Shakespeare Shawn Shoptime Shrek Sidnei Sidney Sigmund Silvério Silvestre
Silvio Sílvio Simão Simon Skype Snapchat SNS Solimões SoundCloud SP SPFC Sporting Spotify SQL Stalin Stanley Stefan
Stephen Steve Steven STF STJ Sudão Superman Suriname SUS Tadeu Taehyung Tajiquistão Tales Talibã Tâmega Tamisa Tâmisa
Tancredo Tapajós Tarcísio Tatuapé TCU Ted Tejo Telegram Telmo Teobaldo Teodoro Teodósio Teófilo Texas Thales Théo Thiago
Thiaguinho Thomas Tiago Tibete Tietê TikTok Tim Timor Timor-Leste Timóteo Tinder Tiradentes Titanic Tite Tito TJ
Tocantins Togo Tom Tomás Tomé Toninho Tony Tottenham Trás-os-Montes TRE Trello Trevor TRF Tristão TSE TST Túlio Tumblr
Turquemenistão Twitch Twitter TypeScript Uber Ubuntu Uganda Ulisses Ulrich Umberto Unibanco Unicef UOL Urano Uriel
Uruguai Uzbequistão Valdemar Valdir Valentim Valentino Valério Valorant Valter Válter Vanderlei Vasco Vaticano Venâncio
Verdão Vicente Victor Vietnã Vietname VIH Viktor Vincent Vini Vinicius Vinícius Virgílio Viriato Vitinho Vitor Vítor
Vitorino Vladimir Volga Vouga Wagner Waldemar Wallace Walmart Walter Wanderley Wanderson Warren Warzone Washington
Wattpad Waze Welington Wellington Wendel Werner Wesley Whats WhatsApp Wilhelm Willem William Willian Willy Wilson Wilton
Windows Wolfgang Woody Word Wordle WordPress Wpp Xai-Xai Xavier Xbox Xingu XML Yago Yahoo Yahweh Yan Yasser Ygor Yoongi
YouTube Yuri Zacarias Zaire Zambeze Zé Zeca Zenfone Zeus Zêzere Zezinho Zico Zimbabué Zimbábue Zimpeto

[name-f]
Académica Acer AD Adelaide Adélia Adidas Adriana Adriele AFP África Afrodite Ágata Agatha Agnes AGU Aida AIDS Aids
Airbus Al-Qaeda Alana Albânia Albertina Albufeira Alcobaça Alda Alemanha Alessandra Alexa Alexandra Alexandria Alexia
Alfama Alice Alícia Aline Alison Allianz Almada Alsácia Alzira Amadora Amália Amanda Amandinha Amazon Amazónia Amazônia
Ambev Amélia América Amy Ana Anabela Anac Anacom Ananda Anatel Ancara Andaluzia Andorra Andrea Andréa Andreia Andréia
Andressa Aneel Angela Ângela Angélica Angelina Angola Anita Anitta Ann Anna Anne Annie ANP Antárctida Antártica
Antártida Antónia Antônia Anvisa AOC Aparecida Apple Arábia Aracaju Araraquara Argélia Argentina Ariana Ariane Arlete
Arménia Armênia Arminda Arno Arrábida ASAE Ásia Assunção Asus Atena Atenas Atlanta Audi Audrey Augusta Aurora Austrália
Áustria Avon Babilónia Babilônia Bagdá Bahia Bairrada Band Barbara Bárbara Barbie Barcelona Bastilha Bauru Baviera Bayer
BBC Beatriz Beira Beirute Beja Bel Belém Bélgica Belgrado Benedita Benguela Berenice Berlim Berna Bernardete Berta Betty
Beyoncé BH Bia Bianca Bíblia Bielorrússia Birmânia Bissau Blumenau BMW Boane Boeing Bogotá Bolívia Bolonha Bombaim Bona
Borgonha Bósnia Bósnia-Herzegovina Bovespa Braga Bragança Brahma Branca Brasília Brastemp Brenda Bretanha Brigitte Brisa
Britânia Britney Broadway Bru Bruna Bruxelas Bucareste Budapeste Bulgária Bundesliga Cabinda Cacilda Calcutá Califórnia
Camila Camilla Campinas Cândida Candidinha Canon Caparica Capes Capitu Caracas Carina Carla Carlota Carmem Carmen Carol
Carolina Caroline Carolzinha Carris Caruaru Casio Cássia Cassiane Castela Catalunha Catarina Catembe Catherine Cátia
Caxemira CBF CBS CDU CE Cecília CEE Celeste Célia Celina Cemig Cetesb CGD CGTP Champions Chapecó Chapecoense Charlotte
Chechénia Checoslováquia Chéquia Chevrolet Chicago China Christina Christine CIA Cibele Cidália Cingapura Cíntia
Cisjordânia Citroën Claire Clara Clarice Clarissa Claudia Cláudia Cleide Cleópatra Clotilde CLT CMVM CNBB CNI CNN
Coca-Cola Cofins Coimbra Colgate Colômbia Colónia Commonwealth Conceição Conchita Conmebol Constança Constantinopla
Copacabana Copenhaga Copenhague Coreia Coréia Córsega Covid COVID-19 Covid-19 Covilhã CP CPI CPLP CPMF Cracolândia Creta
Crimeia Criméia Cris Cristiana Cristiane Cristina Croácia Cuba Cuiabá Curitiba CUT CVM Dafiti Daiane Dalila Dalva Dani
Daniela Daniele Danielle Danone Dayane Débora Deborah Decathlon Dell Denise Deolinda DGS Diadema Diana Diane Díli Dilma
Dina Dinamarca Disney Dolores Dora Dorothy DStv Dublin Duda Dulce Edite Edith EDM Edna EDP Eduarda Elaine Electrolux
Elena Eletrobras Eletrobrás Eliana Eliane Elis Elisa Elisabete Elisabeth Elisângela Elizabete Elizabeth Ellen Elsa
Elvira Elza Ema Emanuelle Embraer Embrapa Embratel Emília Emilly Emily Emma Epson ERC Érica Ericeira Eritreia Ermelinda
ESA Escandinávia Escócia Eslováquia Eslovénia Eslovênia Esmaltec Espanha Esparta ESPN Estela Ester Estocolmo Estónia
Estônia Estremadura ETA Etiópia Eudora Eugénia Eugênia Eulália Eunice Eurásia Europa Europol Eva Evelyn Évora Expo Fabi
Fabiana Fabíola FAO Fapesp Fátima FCT Febraban Felícia Fernanda Ferrari FGV FIA Fiat Fiesp FIFA Fifa Figueira Filadélfia
Filipa Filomena Finlândia Fiocruz Fiorentina Fipe Flandres Flávia Flavinha Flora Florbela Florença Florianópolis Florida
Flórida Floripa Fnac Folha Forbes Ford Fortaleza FPF França Franciele Francisca Françoise Frelimo Fretilin Frida Funai
Gabi Gabriela Gabriele Gabrielle Gaby Gaia Gália Galícia Galileia Galiza Galp Gâmbia Garnier Gávea Gaza Genebra Génova
Gênova Genoveva Geórgia Georgina Geovana Gerdau Gertrudes Gilda Gillette Giovana Giovanna Gisela Gisele Giselle Giulia
Gleice Globo Glória GM GNR Goa Goiânia Google GoPro Grã-Bretanha Graça Grace Graciela Gracinda Granada Graziela Graziele
Grécia Greta Groenlândia Gronelândia Guanabara Guarapari Guarda Guatemala Guaxupé Guiana Guilhermina Guiné Guiné-Bissau
Guiomar Gulbenkian Haia Hannah Harvard Havana HBO Heather Hebe Heineken Helen Helena Heloísa Helsínquia Henriqueta
Hering Herzegovina Hilda Hillary Hiroshima Hispânia Holanda Hollywood Honda HP Huawei Hungria Hyundai Iara Ibéria IBM
Idalina Iemanjá Ikea Ilda Ilíada Índia Indochina Indonésia Inês Infraero Inglaterra Ingrid Inhambane Intel Intelbras
Internet Interpol Iolanda Ipanema Iracema Irene Íris Irlanda Isa Isabel Isabela Isabella Isabelle Isabelly Isadora
Isaura Islândia Istambul Itajaí Itália Itatiaia Iugoslávia Ivana Ivete Ivone Iza Jacarta Jacinta Jacqueline Jadlog
Jamaica Jamile Janaína Jandira Jane Janet Janete Jaqueline JBL Jeanne Jennifer Jequiti Jerusalém Jessica Jéssica Joan
Joana Joaninha Joaquina Joelma Joinville Jordânia Josefa Josefina Josiane Joyce Ju Judeia Judite Judith Jugoslávia Juju
Julia Júlia Juliana Juliane Julie Julieta Juliette Jundiaí Jussara Juve Juventus Kabum Kamila Karen Karina Karine Karol
Kate Katembe Katherine Kátia Keila Kelly KFC Kiev Kingston L'Oréal Lacoste Laís Lapa Lara Lari Larissa Latam Laura
Lauren Laurinda Lavínia Layla Lazio Leila Leiria Lena Lenovo Leonor Letícia Letónia Letônia LG Libéria Libertadores
Líbia Lichinga Lídia Lidiane Lígia Lília Lilian Liliana Linda Lisa Lisboa Lituânia Lívia Logitech Lollapalooza Lombardia
Londres Londrina Loreal Lorena Lorrane Louise Lourdes Lourença Lousã Luana Luanda Lucia Lúcia Luciana Lucília Lucinda
Lucy Ludmila Ludovina Lufthansa Luísa Luisiana Luiza Luna Lurdes Lusa Lusitânia Luzia Lygia Macapá Macedónia Macedônia
Maceió Machava Madalena Madeira Madonna Madri Madrid Mafalala Mafalda Mafra Magda Maia Maiara Maísa Maitê Malásia
Mallory Malta Malu Malvina Manaus Mangueira Manhattan Manica Manu Manuela Mara Marcela Marcelina Marcia Márcia Margaret
Margarida Mari Maria Mariah Mariana Mariazinha Maricá Marie Marielle Marilene Marília Marilyn Marina Maringá Marisa
Mariza Marlene Marli Marracuene Marselha Marta Martha Martina Marvel Mary Mastercard Matilde Matola Mauritânia Maxixe
Mayara McLaren Mealhada Meca Melissa MEO Mercedes Mesopotâmia Miami Micaela Michele Michelle Microsoft Midea Milena
Mirella Miriam Mizuno Moita Moldávia Mondial Mongólia Monica Mónica Mônica Monique Montevidéu Mooca Moscou Motorola
Mouraria Movitel MTV Multilaser Munique Nacala Nádia Nair Namíbia Nampula Nancy Nanda Naomi Nápoles NASA Nasa Natacha
Natalia Natália Natalie Natasha Natércia Nathália NATO Natura Navarra Nayara Nazaré NBA NBC Neide Nespresso Nestlé
Netflix Neusa Nicarágua Nicole Nicolly Nigéria Nike Nikon Nina Nintendo Nissan Niterói Nivea Nívea Noémia Noêmia Nokia
Normandia Noruega Nutella Nvidia OAB OCDE Oceania Oceânia Odebrecht Odete OEA Ofélia OIT Olga Olinda Olivia Olívia OLP
Olympikus OMC OMS ONU Opel OPEP Oprah Oracle Ortobom Osasco OSCE Oster OTAN Otília OUA Palestina Palmira Paloma Pamela
Pâmela Pampulha Panasonic Pantene Paola Paraíba Paris Páscoa Patagónia Patagônia Patricia Patrícia Patty Paula Paulinha
Pemba Pensilvânia Pepsi Pequim Pérsia Petrobras Petrobrás Petrolina Petrópolis Peugeot PF Pfizer PGR Philco Philips PIDE
Pietra Piracicaba Pixar PJ PM POA Polana Poliana Polinésia Polishop Polónia Polônia Porsche Portela Póvoa Praga PRF
Priscila Priscilla Provença Prússia PSP PUC Quaresma Quelimane Rachel Rafa Rafaela Raiane Raimunda Raissa Raquel Rayssa
RDA RDP Realme Rebeca Rebecca Rebeka Record Regina Régua REN Renamo Renânia Renata Renault Renner Reuters Rexona RFA
Riachuelo Rihanna Rita Roberta Rocinha Rodésia Roma Roménia Romênia Rondônia Roraima Rosa Rosália Rosana Rosane
Rosângela Rose Roseana RTP Rússia Rute Ruth Ryanair Sabesp Sabrina Sakura Salamanca Salomé Samanta Samara Sampa Samsung
SanDisk Sandra Sandy Sara Sarah Sarajevo Sardenha Saxónia Saxônia Selena Selic Selma Semp Sephora Sertã Sérvia Seul
Sevilha Sharon Sheila Shein Shell Shirley Shopee Shoprite Sibéria SIC Sicília SIDA Siemens Silvia Sílvia Simone
Singapura Sintra Síria Skol Sodoma Sofala Sofia Solange Somália Sommerschield Sonae Sonia Sónia Sônia Sony Sophia Sophie
Soraia Sorbonne Sorocaba Starbucks Steam Stefany Stephanie STV Suécia Suelen Sueli Suíça Susan Susana Suzana Sylvia
Taiff Tailândia Tainá Taís Taiwan Talita TAM Tamires Tânia Tanzânia TAP Tasmânia Tati Tatiana Tatiane Taubaté Tavira
Tchecoslováquia Tchetchênia TCL Telebrás Telefónica Telefônica Telma Teresa Teresina Teresinha Tereza Terezinha Tesla
Tete Thainá Thaís Thalita Thamires Thayná Theresa Tijuca Tina Tmcel Tóquio Torá Toscana Toshiba Toyota Tramontina Trofa
Troia Tróia TSF Tunísia Tupperware Turim Turquia TVI TVM Ubatuba Uberaba Uberlândia Ucrânia UE UEFA Uefa UFMG UFRGS UFRJ
UGT UnB UNE UNESCO Unesco Unesp Unicamp UNITA Unita URSS Ursula Usiminas USP Valência Valentina Valéria Valquíria Vanda
Vanessa Vânia Varginha Varig Varsóvia Vasp Veneza Venezuela Vénus Vênus Vera Verónica Verônica Viana Victoria Viena
Vilma Violeta Virginia Virgínia Vitória Vivian Viviane Vodacom Vodafone Volkswagen Volvo Votorantim Votuporanga Walita
Warner Wella Wikipedia Wikipédia Worten Xangai Xiaomi Xuxa Yamaha Yara Yasmim Yasmin Yolanda Zambézia Zâmbia Zara
Zelândia Zélia Zilda Zulmira Zurique

[name-m-pl]
Açores Aliados Alpes Andes Apalaches Apeninos Balcãs Bálcãs Beatles BRICS Brics Bulls Camarões Cárpatos Celtics CTT
Emirados Emiratos EUA Himalaias Jerónimos Lakers Lusíadas Olivais PALOP Pireneus Pirenéus Restauradores Simpsons Stones
Urais

[name-f-pl]
Américas Amoreiras Antas Antilhas Astúrias Bahamas Baleares Beiras Berlengas Bermudas Caldas Canárias Caraíbas Comores
FARC Farc Fiji Filipinas Galápagos Guianas Índias Laranjeiras Maldivas Malvinas Maurícias Molucas Olimpíadas
Paralimpíadas Seicheles Seychelles

[surname]
Abrantes Abreu Adams Afonso Aguiar Aires Albuquerque Alcântara Alckmin Aleixo Alencar Allen Almada Almeida Alvarenga
Álvares Alves Alvim Amado Amador Amaral Amarante Amaro Amorim Andrada Andrade Anjos Antunes Aragão Aranha Arantes Araújo
Arraes Arruda Assis Assunção Ataíde Avelar Ávila Azeredo Azevedo Bacelar Baía Balsemão Bandeira Baptista Barata Barbalho
Barbosa Barcelos Barradas Barreira Barreiros Barreto Barros Barroso Bastos Batalha Batista Belo Beltrão Benevides Bento
Bernardes Bessa Bettencourt Bezerra Bicalho Biden Bispo Bittencourt Blair Boaventura Bolsonaro Bonfim Borba Borges
Botelho Boulos Braga Bragança Branco Brandão Brás Braz Brito Brizola Brown Buarque Bueno Bulhões Bush Cabral Cabrita
Cadete Caeiro Caetano Caiado Calado Caldas Caldeira Calheiros Camacho Câmara Camargo Caminha Campelo Campos Canto Capelo
Cardim Cardoso Carmo Carmona Carneiro Carreira Carrilho Carvalhal Carvalhas Carvalho Cascais Castanheira Castanho
Castelo Castilho Castillo Castro Cavaco Cavalcante Cavalcanti Cavaleiro Ceni Cerqueira Chagas Chaves Chávez Chirac
Chissano Churchill Cintra Clark Clinton Coelho Coimbra Colaço Collor Conceição Conde Constâncio Cordeiro Correa Corrêa
Correia Cortês Cortez Cossa Costa Coutinho Couto Covas Cravinho Crespo Cruz Cunha Cunhal Curado Dallagnol Damásio Dantas
Davis Delgado Dhlakama Dias Díaz Dinis Diniz Domingues Doria Dória Dorneles Dourado Drummond Duarte Duque Durão Dutra
Eanes Encarnação Escobar Esteves Estrela Evangelista Fagundes Falcão Faria Farias Faro Faustino Feijó Feio Feitosa Félix
Fernandes Fernández Ferrão Ferraz Ferreira Ferro Fialho Fidalgo Figo Figueira Figueiredo Filgueiras Filho Flores Fogaça
Fonseca Fontes Fontoura Fortes Fortuna Fraga Fragoso França Franco Frazão Freire Freitas Freixo Freyre Frias Frota
Furtado Gago Galvão Gama Garcez Garcia García Garrett Garrido Gaspar Geisel Gentil Gil Godinho Godoy Góes Góis Gomes
Gómez Gonçalves Gonzaga González Gorbachev Goulart Gouveia Graça Grilo Guebuza Guedes Guerra Guerreiro Guimarães Gusmão
Guterres Haddad Henriques Hernández Holanda Horta Jackson Jardim Jesus Johnson Jones Jordão Júnior Junqueira Kennedy
Kohl Kubitschek Lacerda Ladeira Lage Lago Lameira Lança Langa Lara Laranjeira Leal Leão Lee Leitão Leite Leme Lemos
Lessa Lewandowski Lima Linhares Lins Lira Lisboa Lobão Lobato Lobo Lopes López Louçã Loureiro Lourenço Louro Lucena Luz
Macedo Machado Machel Maciel Macron Madeira Madureira Magalhães Maia Maldonado Malheiro Malta Maluf Mamede Manso
Marcondes Marinho Mariz Marques Martínez Martins Mascarenhas Mata Matias Matos Matoso Mattos Medeiros Medina Meira
Meireles Meirelles Mello Melo Mendes Mendonça Meneses Menezes Merkel Mesquita Messi Mexia Miller Miranda Mitterrand
Moita Mondlane Moniz Monteiro Montenegro Moore Moraes Morais Moreira Moreno Morgado Moro Mota Motta Moura Mourão
Mourinho Moutinho Müller Muniz Musk Nabuco Nascimento Navarro Negrão Negreiros Nery Neto Netto Neves Niemeyer Nixon
Nobre Nóbrega Nogueira Noronha Novaes Novais Nunes Nyusi Obama Oliveira Ornelas Ortiz Osório Pacheco Padilha Paes Pais
Paiva Paixão Palha Palma Palmeira Paranhos Pardal Paredes Parente Parreira Passos Patrício Paz Pedreira Pedrosa Pedroso
Peixoto Pena Penteado Peralta Perdigão Pereira Peres Pérez Pessanha Pessoa Pestana Piedade Pimenta Pimentel Pina Pinhal
Pinheiro Pinho Pinto Pires Pita Pizarro Pombo Pontes Portas Portela Porto Prado Prata Prates Prazeres Prestes Proença
Putin Quadros Quaresma Queirós Queiroz Quental Quércia Quintana Quintas Quintela Rabelo Ramalho Ramires Ramos Rangel
Raposo Rato Reagan Rebelo Rebouças Rego Rêgo Reis Resende Rezende Ribas Ribeiro Rios Rocha Rodrigues Rodríguez Rolim
Romão Romero Roosevelt Roque Rosa Rosado Rosário Rosas Roseta Rossi Rouanet Rousseff Ruas Sá Sabino Sacramento Salazar
Saldanha Salema Sales Salgado Salgueiro Salles Sampaio Sanches Sánchez Santana Santiago Santos Saraiva Saramago Sardinha
Sarmento Sarney Schmidt Schumacher Seabra Seixas Sena Senna Sequeira Serpa Serra Serrano Serrão Setúbal Severo Silva
Silveira Silvestre Simas Simões Siqueira Sitoe Smith Soares Sobral Sobrinho Sócrates Sodré Soeiro Sousa Souto Souza
Spínola Suassuna Suplicy Tavares Taveira Távora Taylor Tebet Teixeira Teles Telles Temer Tenório Terra Thatcher Thompson
Tinoco Toffoli Toledo Tomás Torga Torres Toscano Tostes Trigo Trindade Trump Uchoa Valadão Valadares Vale Valença
Valente Valentim Valverde Varela Vargas Vasconcellos Vasconcelos Vasques Vaz Veiga Velho Veloso Venâncio Ventura Veras
Veríssimo Viana Vianna Vicente Vidal Vidigal Viegas Vieira Vilaça Vilar Vilela Vilhena Vinhas Vital Vitorino Williams
Xavier Ximenes Zagallo Zuckerberg

# Particles and foreign function words, which a name keeps in lower case
al and bin del della den der des di du el et ibn in la las le les los of on the und van von y &
