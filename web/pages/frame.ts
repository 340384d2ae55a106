// The header and the footer of every page, in the language that the address asks for.
import { learn, translate } from "./translation.js";

const query = new URLSearchParams(location.search);
export const language = query.get("lang") ?? "en";
const isSpanish = /^es\b/i.test(language);

/** A page that speaks Spanish has a button for it. Any other passes the language on. */
const button = document.getElementById("language");
if (button) {
  button.textContent = isSpanish ? "English" : "Español";
  button.lang = isSpanish ? "en" : "es";
  button.onclick = () => {
    query.set("lang", button.lang);
    location.search = query.toString();
  };
}

if (isSpanish) {
  await learn(language);
  for (const part of button ? [document.documentElement] : document.querySelectorAll<HTMLElement>("header, footer")) {
    translate(button ? document.body : part);
    part.lang = "es";
  }
  for (const link of document.querySelectorAll<HTMLAnchorElement>("header a, footer a"))
    if (!link.getAttribute("href")?.startsWith("#")) link.search = "lang=es";
}
