format 1
# Single-token proper names by the gender and number of the article or agreement they take in Portuguese.
# Model-written. A name used with both genders is listed under both.

[name-m]
Público
Abel Abílio Abraão Acácio Acre Adalberto Adam Adão Adelino Ademar Ademir Adérito Adilson ADN Adolf Adolfo Adriano
Adriático Aécio Afeganistão Afonso Agostinho Ahmed Aílton Ajax Alá Alain Alan Alasca Albano Albert Albertino Alberto
Albino Alceu Alcides Alcorão Aldo Aleixo Alentejo Alessandro Alex Alexander Alexandre Alfred Alfredo Algarve Ali Alípio
Almir Aloísio Aloysio Alqueva Altair Álvaro Amadeu Amândio Amapá Amaro Amauri Amazonas Américo Amílcar ANC Anderson
André Andreas Andrew Android Andy Ângelo Aníbal Anselmo Antero Anthony Antoine Antonio António Antônio Apolo Aquiles
Araguaia Árctico Aristides Aristóteles Arizona Arlindo Armando Arménio Armindo Arnaldo Arsenal Arthur Ártico Artur Ary
Athletico Atlântico Atlético Augusto Aurélio Avaí Avelino Ayrton Azerbaijão Bach Bahrein Baltazar Báltico Banespa
Bangladesh Barack Barça Barcelona Barreiro Bartolomeu Basílio Bayern BB BC BCE BCP BE Beethoven Belenenses Belize
Belmiro Ben Benedito Benelux Benfica Benim Benjamim Benjamin Bento Bernard Bernardino Bernardo BES Bessa Beto BID Bill
Billy BIRD BNDES Boaventura Boavista Bob Bobby Boris Borussia Botafogo Botsuana BPI BPN Brad Bradesco Braga Bragantino
Brasil Brasileirão Breno Brexit Brian Bronx Brooklyn Bruce Brunei Bruno Buda Burundi Butantã Butão Cade Caetano Caio
Cairo Camboja Camilo Camões Canadá Cândido Capitólio Caribe Carl Carlinhos Carlo Carlos Carnaval Carrefour Cartaxo
Casimiro Cáspio Cássio Catar Cauã Cáucaso Cávado Cazaquistão CDS Ceará Celestino Célio Celso CERN César Chade Charles
Charlie Chelsea Chiado Chico Chile Chipre Chris Christian Christopher Chrome Cícero Ciro Claude Cláudio Cléber Clemente
Clóvis CNJ CNPJ CNPq COI Colorado Congo Constantino Copom Corão Corinthians Coritiba CPF Cristiano Cristo Cristóvão
Cruzeiro Curdistão Custódio Damião Dan Daniel Danilo Danúbio Dário Darwin Datafolha Davi David Delfim DEM Denis Dennis
Detran Deus DF Dick Dieese Diego Dinis Diogo Dionísio Dirceu Djibuti Dmitri DNA Domingos Donald Douglas Douro Duarte
Dubai Eddie Éder Edgar Edmundo Edson Eduardo Edward Egeu Egídio Egipto Egito Einstein Elias Eliseu Elon Elvis Emanuel
Emerson Emídio Emílio Emmanuel Emmy Enéas Enem Enrique Entroncamento Enzo Equador Eric Érico Ernâni Ernest Ernesto
Estadão Estaline Estêvão Estoril Euclides Eufrates Eugénio Eugênio Eurico Eusébio Evandro Evaristo Everest Evereste
Everton Excel Expresso Ezequiel Fabiano Fábio Fabrício Facebook Faial Farense Fausto FBI Fed Feliciano Felipe Félix
Fernando Fernão FGTS Fidel Figueirense Filipe Firefox Firmino Flamengo Flávio Fluminense FMI Francesco Francis Francisco
François Frank Franz Fred Frederico Freud Friedrich Fritz Funchal Fundão G20 G7 Gabão Gabriel Galileu Gana Gandhi Ganges
Gary Gaspar Gastão GATT George Georges Geraldo Gerês Gerhard Germano Gerson Getúlio Gil Gilberto Gilmar Gilson Giorgio
Giovanni Giuseppe Glauber Gmail Goiás Gonçalo Google Gordon Grammy Gregório Grêmio Guadiana Guarani Guarujá Guido
Guilherme Guimarães Gustavo Haiti Hamas Hamilton Hans Harlem Harold Haroldo Harry Havai Havaí Heinrich Heitor Hélder
Hélio Helmut Henri Henrique Henry Herculano Hércules Hermano Hermínio Hezbollah Hilário Himalaia Hitler HIV Homero
Horácio Howard Huambo Hugo Humberto Iago Ian Ibama IBGE Ibirapuera Ibope Ibovespa ICMS Iémen Iêmen Igor Iguaçu Ilídio
Illinois IMI Inácio Incra Índico INE INEM Inmetro Inpe INSS Instagram Inter IOF IPCA Ipea IPI Ipiranga IPTU IPVA IRA Irã
Irão Iraque IRC IRS Isaac Isaías Isidro Islã Islão Ismael Israel Ítalo Itamar Itamaraty Itaú IVA Ivan Ivo Jacinto Jack
Jacó Jacob Jacques Jaime Jair James Jânio Japão Jason Javier Jean Jeff Jefferson Jeremias Jerónimo Jerônimo Jerry Jesus
Jim Jimmy João Joãozinho Joaquim Joe Joel Johann John Johnny Jonas Jonathan Jordão Jorge José Josef Joseph Josué Juan
Juca Judas Juliano Júlio Júpiter Juscelino Justino Juvenal Kansas Kant Karl Keith Ken Kevin KGB Klaus Kosovo Kremlin
Kurt Kuwait Laércio Laos Larry Lauro Lázaro Leandro Leblon Lênin Lenine Leo Léo Leonardo Leonel Leopoldo Lesoto Lewis
Líbano Lidl Liechtenstein LinkedIn Lino Linux Lionel Liverpool Lobito Louis Lourenço Louvre Luan Lucas Luciano Lúcio
Ludwig Luigi Luis Luís Luiz Lula Lumiar Luxemburgo Magrebe Mahmoud Malawi Mali Manchester Mandela Manoel Manuel Maomé
Maracanã Maranhão Marc Marcel Marcelino Marcelo Márcio Marco Marcos Mariano Mario Mário Marítimo Mark Marrocos Marte
Martim Martin Martinho Marx Mateus Matheus Matias Matt Matthew Maurice Maurício Mauro Max MDB MEC Mediterrâneo Mercosul
Mercúrio Messias México Michael Michel Michigan Mick Miguel Mike Mikhail Milan Milton Mindelo Mineirão Minho Mississippi
MIT Moacir Moçambique Mohamed Mohammed Moisés Mónaco Mônaco Mondego Montenegro Montijo Morumbi Mozart MP MPF MPLA MST
Murilo Myanmar Nafta Napoleão Nasdaq Natal Náutico Neil Nelson Nélson Nepal Neptuno Nestor Netuno Newton Neymar Nick
Nicolas Nicolás Nicolau Nietzsche Níger Nilo Nilson Nilton Nobel Noé Norberto Nubank Nuno Ocidente Octávio Ohio Olavo
Oliver Olívio Omã Omar Oregon Orestes Oriente Orkut Orlando Oscar Óscar Osmar Osvaldo Oswaldo Otávio Otto Pablo Pacaembu
Pacífico PAIGC Palmeiras PAN Panamá Pantanal Paolo Paquistão Pará Paraguai Paraná Patrício Patrick Paul Paulinho Paulo
PCdoB PCP PDT Pedrinho Pedro Pelé Pentágono Pernambuco Peru Peter PFL Phil Philip Philippe Piauí PIB Picasso Pico Pierre
PIS PL Planalto Platão Plínio Plutão PMDB Porto Portugal PP PPD Procon PS PSB PSD PSDB PSG PSOE PSOL PT PTB PV Qatar
Quebec Quénia Quênia Quim Quirguistão Rafael Raimundo Ralph Ramadão Ramiro Ramón Raul Raúl Ray Raymond Recife Reginaldo
Reinaldo Renan Renato René Reno Restelo Ribatejo Ricardo Richard Rick Rio Rivaldo RJ RNA Robert Roberto Robson Rodolfo
Rodrigo Roger Rogério Romário Romeu Rómulo Rômulo Ronald Ronaldinho Ronaldo Rossio Roy RS Ruanda Rubem Rúben Rubens Rui
Ruy Ryan Saara Saddam Sado Salomão Salvador Sam Samuel Sancho Sandro Santander Santos Satanás Saturno Saulo SBT Scott
Sean Sebastião Sebrae SEF Seixal Sena Senai Senegal Serafim Sergei Sérgio Sergipe Sesc Sesi Severino Shakespeare Sidney
Silvério Silvestre Silvio Sílvio Simão Simon Skype SNS Solimões Sporting Spotify Stalin Stefan Stephen Steve Steven STF
STJ Sudão Suriname SUS Tadeu Tajiquistão Talibã Tâmega Tamisa Tâmisa Tancredo Tapajós Tarcísio TCU Ted Tejo Telegram
Telmo Teodoro Teófilo Texas Thiago Thomas Tiago Tibete Tietê TikTok Tim Timor Timor-Leste Timóteo Titanic Tito TJ
Tocantins Togo Tom Tomás Tomé Toninho Tony Tottenham Trás-os-Montes TRE TRF TSE TST Túlio Turquemenistão Twitter Uber
Uganda Ulisses Unibanco Unicef UOL Urano Uruguai Uzbequistão Valdemar Valdir Valentim Valério Válter Vanderlei Vasco
Vaticano Venâncio Vicente Victor Vietnã Vietname VIH Viktor Vincent Vinícius Virgílio Viriato Vitor Vítor Vitorino
Vladimir Volga Vouga Wagner Waldemar Walter Wellington Wesley WhatsApp William Wilson Windows Wolfgang Woody Xavier
Xingu Yasser YouTube Yuri Zacarias Zaire Zambeze Zé Zeca Zeus Zêzere Zico Zimbabué Zimbábue

[name-f]
Académica AD Adelaide Adélia Adidas Adriana AFP África Afrodite Ágata Agatha AGU Aida AIDS Aids Airbus Al-Qaeda Albânia
Albertina Albufeira Alcobaça Alda Alemanha Alessandra Alexandra Alexandria Alfama Alice Aline Alison Almada Alsácia
Alzira Amadora Amália Amanda Amazon Amazónia Amazônia Ambev Amélia América Amy Ana Anabela Anac Anacom Anatel Ancara
Andaluzia Andorra Andrea Andreia Andréia Andressa Aneel Angela Ângela Angélica Angelina Angola Anita Ann Anna Anne Annie
ANP Antárctida Antártica Antártida Antónia Antônia Anvisa Aparecida Apple Arábia Aracaju Argélia Argentina Arlete
Arménia Armênia Arrábida ASAE Ásia Assunção Atena Atenas Atlanta Audi Audrey Augusta Aurora Austrália Áustria Babilónia
Babilônia Bagdá Bahia Bairrada Band Barbara Bárbara Barcelona Baviera Bayer BBC Beatriz Beira Beirute Beja Belém Bélgica
Belgrado Benedita Benguela Berenice Berlim Berna Bernardete Berta Betty Bia Bianca Bíblia Bielorrússia Birmânia Bissau
Blumenau BMW Boeing Bogotá Bolívia Bolonha Bombaim Bona Borgonha Bósnia Bósnia-Herzegovina Bovespa Braga Bragança Branca
Brasília Brenda Bretanha Brigitte Brisa Britney Broadway Bruna Bruxelas Bucareste Budapeste Bulgária Bundesliga Cabinda
Cacilda Calcutá Califórnia Camila Campinas Cândida Caparica Capes Caracas Carina Carla Carlota Carmem Carmen Carol
Carolina Caroline Carris Cássia Castela Catalunha Catarina Catherine Cátia Caxemira CBF CBS CDU CE Cecília CEE Celeste
Célia Celina Cemig Cetesb CGD CGTP Champions Chapecoense Charlotte Chechénia Checoslováquia Chéquia Chevrolet Chicago
China Christina Christine CIA Cidália Cingapura Cíntia Cisjordânia Citroën Claire Clara Clarice Clarissa Cláudia Cleide
Cleópatra Clotilde CLT CMVM CNBB CNI CNN Coca-Cola Cofins Coimbra Colômbia Colónia Commonwealth Conceição Conmebol
Constança Constantinopla Copacabana Copenhaga Copenhague Coreia Coréia Córsega Covid COVID-19 Covid-19 Covilhã CP CPI
CPLP CPMF Creta Crimeia Cristiana Cristiane Cristina Croácia Cuba Cuiabá Curitiba CUT CVM Daiane Dalila Dalva Daniela
Débora Deborah Denise Deolinda DGS Diadema Diana Diane Díli Dilma Dina Dinamarca Disney Dolores Dora Dorothy Dublin
Dulce Edite Edith Edna EDP Eduarda Elaine Elena Eletrobras Eletrobrás Eliana Eliane Elis Elisa Elisabete Elizabete
Elizabeth Ellen Elsa Elvira Elza Ema Embraer Embrapa Embratel Emília Emily Emma ERC Érica Ericeira Eritreia Ermelinda
ESA Escandinávia Escócia Eslováquia Eslovénia Eslovênia Espanha Esparta ESPN Estela Ester Estocolmo Estónia Estônia
Estremadura ETA Etiópia Eugénia Eugênia Eulália Eunice Eurásia Europa Europol Eva Evelyn Évora Expo Fabiana FAO Fapesp
Fátima FCT Febraban Fernanda Ferrari FGV FIA Fiat Fiesp FIFA Fifa Figueira Filadélfia Filipa Filomena Finlândia Fiocruz
Fiorentina Fipe Flandres Flávia Flora Florbela Florença Florianópolis Florida Flórida Folha Forbes Ford Fortaleza FPF
França Francisca Françoise Frelimo Fretilin Frida Funai Gabriela Gaia Galícia Galileia Galiza Galp Gâmbia Gávea Gaza
Genebra Génova Gênova Geórgia Georgina Gerdau Gertrudes Gilda Giovana Gisela Gisele Globo Glória GM GNR Goa Goiânia
Google Grã-Bretanha Graça Grace Gracinda Granada Graziela Grécia Greta Groenlândia Gronelândia Guanabara Guarda
Guatemala Guiana Guilhermina Guiné Guiné-Bissau Gulbenkian Haia Hannah Harvard Havana HBO Hebe Helen Helena Heloísa
Helsínquia Henriqueta Hilda Hillary Hiroshima Holanda Hollywood Honda Huawei Hungria Hyundai Iara Ibéria IBM Idalina
Iemanjá Ilda Índia Indochina Indonésia Inês Infraero Inglaterra Ingrid Intel Internet Interpol Iolanda Ipanema Iracema
Irene Íris Irlanda Isabel Isabela Isabella Isabelle Isadora Isaura Islândia Istambul Itália Iugoslávia Ivete Ivone
Jacarta Jacinta Jacqueline Jamaica Janaína Jandira Jane Janet Janete Jaqueline Jeanne Jennifer Jerusalém Jessica Jéssica
Joan Joana Joaquina Joinville Jordânia Josefa Josefina Judeia Judite Judith Jugoslávia Julia Júlia Juliana Julie Julieta
Jussara Juventus Karen Kate Katherine Kátia Kelly Kiev Laís Lapa Lara Larissa Latam Laura Laurinda Lazio Leila Leiria
Leonor Letícia Letónia Letônia Libéria Libertadores Líbia Lídia Lígia Lília Lilian Liliana Linda Lisa Lisboa Lituânia
Lívia Lombardia Londres Londrina Lorena Louise Lourdes Lousã Luana Luanda Lúcia Luciana Lucília Lucinda Lucy Ludmila
Lufthansa Luísa Luisiana Luiza Lurdes Lusa Lusitânia Luzia Macapá Macedónia Macedônia Maceió Madalena Madeira Madonna
Madri Madrid Mafalda Mafra Magda Maia Maitê Malásia Malta Manaus Mangueira Manhattan Manuela Mara Marcela Márcia
Margaret Margarida Maria Mariana Marie Marília Marilyn Marina Maringá Marisa Mariza Marlene Marli Marselha Marta Martha
Martina Marvel Mary Matilde Mauritânia McLaren Mealhada Meca Melissa Mercedes Mesopotâmia Miami Micaela Michelle
Microsoft Milena Miriam Moita Moldávia Mongólia Monica Mónica Mônica Montevidéu Mooca Moscou Motorola Mouraria MTV
Munique Nádia Nair Namíbia Nancy Naomi Nápoles NASA Nasa Natacha Natália Natalie Natasha Natércia NATO Navarra Nazaré
NBA NBC Neide Nestlé Netflix Neusa Nicarágua Nicole Nigéria Nike Nina Nintendo Nissan Niterói Noémia Noêmia Nokia
Normandia Noruega OAB OCDE Oceania Oceânia Odebrecht Odete OEA Ofélia OIT Olga Olinda Olivia Olívia OLP OMC OMS ONU Opel
OPEP Oracle OSCE OTAN Otília OUA Palestina Palmira Paloma Pamela Pampulha Paraíba Paris Páscoa Patagónia Patagônia
Patrícia Paula Pensilvânia Pepsi Pequim Pérsia Petrobras Petrobrás Petrópolis Peugeot PF Pfizer PGR Philips PIDE
Piracicaba PJ PM Polinésia Polónia Polônia Porsche Portela Póvoa Praga PRF Priscila Provença Prússia PSP PUC Quaresma
Rachel Rafaela Raimunda Raquel RDA RDP Rebeca Rebecca Record Regina Régua REN Renamo Renata Renault Reuters RFA Rita
Roberta Rocinha Roma Roménia Romênia Rondônia Roraima Rosa Rosália Rosana Rosângela Rose Roseana RTP Rússia Rute Ruth
Ryanair Sabesp Sabrina Salamanca Salomé Samsung Sandra Sara Sarah Sarajevo Sardenha Saxónia Selic Selma Sertã Sérvia
Seul Sevilha Sharon Shell Shirley Sibéria SIC Sicília SIDA Siemens Sílvia Simone Singapura Sintra Síria Sofia Solange
Somália Sonae Sónia Sônia Sony Sophia Sophie Soraia Sorbonne Sorocaba Stephanie Suécia Sueli Suíça Susan Susana Suzana
Sylvia Tailândia Taís TAM Tânia Tanzânia TAP Tatiana Tavira Tchecoslováquia Tchetchênia Telebrás Telefónica Telefônica
Telma Teresa Teresina Teresinha Tereza Terezinha Tesla Thaís Theresa Tijuca Tina Tóquio Torá Toscana Toyota Trofa Troia
Tróia TSF Tunísia Turim Turquia TVI Ubatuba Uberaba Uberlândia Ucrânia UE UEFA Uefa UFMG UFRGS UFRJ UGT UnB UNE UNESCO
Unesco Unesp Unicamp UNITA Unita URSS Ursula Usiminas USP Valência Valentina Valéria Vanda Vanessa Vânia Varig Varsóvia
Vasp Veneza Venezuela Vénus Vênus Vera Verónica Verônica Viana Victoria Viena Vilma Violeta Virgínia Vitória Viviane
Vodafone Volkswagen Volvo Votorantim Warner Wikipedia Wikipédia Xangai Xuxa Yasmin Zambézia Zâmbia Zelândia Zélia Zilda
Zulmira Zurique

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
Botelho Braga Bragança Branco Brandão Brás Braz Brito Brizola Brown Buarque Bueno Bulhões Bush Cabral Cabrita Cadete
Caeiro Caetano Caiado Calado Caldas Caldeira Calheiros Camacho Câmara Camargo Caminha Campelo Campos Canto Capelo Cardim
Cardoso Carmo Carmona Carneiro Carreira Carrilho Carvalhal Carvalhas Carvalho Cascais Castanheira Castanho Castelo
Castilho Castillo Castro Cavaco Cavalcante Cavalcanti Cavaleiro Cerqueira Chagas Chaves Chávez Chirac Churchill Cintra
Clark Clinton Coelho Coimbra Colaço Collor Conceição Conde Constâncio Cordeiro Correa Corrêa Correia Cortês Cortez Costa
Coutinho Couto Covas Cravinho Crespo Cruz Cunha Cunhal Curado Damásio Dantas Davis Delgado Dias Díaz Dinis Diniz
Domingues Doria Dória Dorneles Dourado Drummond Duarte Duque Durão Dutra Eanes Encarnação Escobar Esteves Estrela
Evangelista Fagundes Falcão Faria Farias Faro Faustino Feijó Feio Feitosa Félix Fernandes Fernández Ferrão Ferraz
Ferreira Ferro Fialho Fidalgo Figo Figueira Figueiredo Filgueiras Filho Flores Fogaça Fonseca Fontes Fontoura Fortes
Fortuna Fraga Fragoso França Franco Frazão Freire Freitas Freixo Freyre Frias Frota Furtado Gago Galvão Gama Garcez
Garcia García Garrett Garrido Gaspar Geisel Gentil Gil Godinho Godoy Góes Góis Gomes Gómez Gonçalves Gonzaga González
Gorbachev Goulart Gouveia Graça Grilo Guedes Guerra Guerreiro Guimarães Gusmão Guterres Haddad Henriques Hernández
Holanda Horta Jackson Jardim Jesus Johnson Jones Jordão Júnior Junqueira Kennedy Kohl Kubitschek Lacerda Ladeira Lage
Lago Lameira Lança Lara Laranjeira Leal Leão Lee Leitão Leite Leme Lemos Lessa Lima Linhares Lins Lira Lisboa Lobão
Lobato Lobo Lopes López Louçã Loureiro Lourenço Louro Lucena Luz Macedo Machado Maciel Macron Madeira Madureira
Magalhães Maia Maldonado Malheiro Malta Maluf Mamede Manso Marcondes Marinho Mariz Marques Martínez Martins Mascarenhas
Mata Matias Matos Matoso Mattos Medeiros Medina Meira Meireles Meirelles Mello Melo Mendes Mendonça Meneses Menezes
Merkel Mesquita Messi Mexia Miller Miranda Mitterrand Moita Moniz Monteiro Montenegro Moore Moraes Morais Moreira Moreno
Morgado Moro Mota Motta Moura Mourão Mourinho Moutinho Müller Muniz Nabuco Nascimento Navarro Negrão Negreiros Nery Neto
Netto Neves Niemeyer Nixon Nobre Nóbrega Nogueira Noronha Novaes Novais Nunes Obama Oliveira Ornelas Ortiz Osório
Pacheco Padilha Paes Pais Paiva Paixão Palha Palma Palmeira Paranhos Pardal Paredes Parente Parreira Passos Patrício Paz
Pedreira Pedrosa Pedroso Peixoto Pena Penteado Peralta Perdigão Pereira Peres Pérez Pessanha Pessoa Pestana Piedade
Pimenta Pimentel Pina Pinhal Pinheiro Pinho Pinto Pires Pita Pizarro Pombo Pontes Portas Portela Porto Prado Prata
Prates Prazeres Prestes Proença Putin Quadros Quaresma Queirós Queiroz Quental Quércia Quintana Quintas Quintela Rabelo
Ramalho Ramires Ramos Rangel Raposo Rato Reagan Rebelo Rebouças Rego Rêgo Reis Resende Rezende Ribas Ribeiro Rios Rocha
Rodrigues Rodríguez Rolim Romão Romero Roosevelt Roque Rosa Rosado Rosário Rosas Roseta Rossi Rousseff Ruas Sá Sabino
Sacramento Salazar Saldanha Salema Sales Salgado Salgueiro Salles Sampaio Sanches Sánchez Santana Santiago Santos
Saraiva Saramago Sardinha Sarmento Sarney Schmidt Schumacher Seabra Seixas Sena Senna Sequeira Serpa Serra Serrano
Serrão Setúbal Severo Silva Silveira Silvestre Simas Simões Siqueira Smith Soares Sobral Sobrinho Sócrates Sodré Soeiro
Sousa Souto Souza Spínola Suassuna Suplicy Tavares Taveira Távora Taylor Teixeira Teles Telles Temer Tenório Terra
Thatcher Thompson Tinoco Toledo Tomás Torga Torres Toscano Tostes Trigo Trindade Trump Uchoa Valadão Valadares Vale
Valença Valente Valentim Valverde Varela Vargas Vasconcellos Vasconcelos Vasques Vaz Veiga Velho Veloso Venâncio Ventura
Veras Veríssimo Viana Vianna Vicente Vidal Vidigal Viegas Vieira Vilaça Vilar Vilela Vilhena Vinhas Vital Vitorino
Williams Xavier Ximenes Zagallo

# Particles and foreign function words, which a name keeps in lower case
al and bin del della den der des di du el et ibn in la las le les los of on the und van von y &
