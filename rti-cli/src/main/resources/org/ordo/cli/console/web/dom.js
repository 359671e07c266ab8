// Builds and updates the page. Text only ever enters it as text nodes, so no name can become markup.

const SVG_TAGS = new Set(["svg", "path"]);
const HANDLERS = ["onclick", "oninput", "onsubmit"];

/** Makes an element from "tag.class.class". Children may be nested lists; null and false are left out. */
export function h(selector, properties, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [key, value] of Object.entries(properties ?? {})) {
    if (value === null || value === undefined || value === false) {
      continue;
    } else if (key === "class") {
      classes.push(value);
    } else if (key === "style") {
      Object.entries(value).forEach(([property, setting]) => element.style.setProperty(property, setting));
    } else if (HANDLERS.includes(key)) {
      element[key] = value;
    } else {
      element.setAttribute(key, value === true ? "" : value);
    }
  }
  if (classes.length > 0) {
    element.setAttribute("class", classes.join(" "));
  }
  element.append(...flat(children));
  return element;
}

/** Makes an element's children like the given ones in place, which keeps focus, selection and scrolling. */
export function patch(parent, ...children) {
  const wanted = flat(children).map((child) => (child instanceof Node ? child : new Text(child)));
  const present = [...parent.childNodes];
  present.slice(wanted.length).forEach((node) => node.remove());
  wanted.forEach((next, i) => (i < present.length ? patchNode(present[i], next) : parent.append(next)));
}

function patchNode(node, next) {
  if (node.nodeName !== next.nodeName) {
    node.replaceWith(next);
  } else if (node instanceof Text) {
    if (node.data !== next.data) {
      node.data = next.data;
    }
  } else {
    patchAttributes(node, next);
    patch(node, [...next.childNodes]);
  }
}

function patchAttributes(element, next) {
  for (const name of new Set([...element.getAttributeNames(), ...next.getAttributeNames()])) {
    const value = next.getAttribute(name);
    if (value === null) {
      element.removeAttribute(name);
    } else if (value !== element.getAttribute(name)) {
      // The content security policy allows styles through the object model alone.
      name === "style" ? (element.style.cssText = value) : element.setAttribute(name, value);
    }
  }
  HANDLERS.forEach((handler) => (element[handler] = next[handler]));
  if (element instanceof HTMLInputElement && element.value !== next.value) {
    element.value = next.value;
  }
}

function flat(children) {
  return children.flat(Infinity).filter((child) => child !== null && child !== undefined && child !== false);
}
