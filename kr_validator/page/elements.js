/* exported byId, element, say, setLanguage */

const WORDS = JSON.parse(document.getElementById("words").textContent);

const byId = (id) => document.getElementById(id);

function say(key, values = {}) {
  return WORDS[key][document.documentElement.lang].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

function setLanguage(lang) {
  document.documentElement.lang = lang;
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  for (const node of document.querySelectorAll("[data-title]")) node.title = say(node.dataset.title);
}

// Children are nodes or text. Nothing is ever parsed as markup.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) if (child !== null && child !== false && child !== "") node.append(child);
  return node;
}
