// Texts to try. Each name is also that of its label in wording.js.

import { byId, element } from "./dom.js";

export const SAMPLES = {
  ambiguity: "Eu canto no canto da sala. Ela era rainha, mas a era dos reis já passou.",
  contractions: "Disseram-me que o livro dela ficou naquela estante. Entregá-lo-ei à professora pela manhã.",
  news: "Segundo a ministra, o segundo trecho da ferrovia deve ficar pronto em março. A obra já custou 40 milhões.",
  chat: "vc viu o jogo ontem? tava mto bom, nao acredito q perdi o final 😅",
  mistakes: "Levei os menino ao parque, mais o portão estava fechado. Haviam muitas pessoas na rua, e voltamos à pé.",
};

export function offerSamples(onChoose) {
  for (const [name, text] of Object.entries(SAMPLES)) {
    const button = element("button", { type: "button", className: "pill", onclick: () => onChoose(text) });
    button.dataset.text = name;
    byId("samples").append(button);
  }
}
