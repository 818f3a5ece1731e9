// Starts the app as a whole page.

import load, { Viewer } from "../../target/bindings/app/euclid-app.js";
import wasm from "../../target/bindings/app/euclid-app_bg.wasm";
import { Address } from "./address.js";
import type { Host } from "./host.js";
import { Motion } from "./motion.js";

function start(root: HTMLElement): void {
  const motion = new Motion(root);
  const address = new Address((fragment) => viewer.open(fragment));
  const host: Host = {
    linkChanged: (fragment, isNewEntry) => address.write(fragment, isNewEntry),
    beforeChange: (direction) => motion.beforeChange(direction),
    afterChange: (beat) => motion.afterChange(beat),
  };
  root.replaceChildren();
  const viewer = new Viewer(root, host);
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) viewer.open(location.hash);
  else viewer.welcome(location.hash);
  addEventListener("keydown", (event) => {
    if (viewer.key(event)) event.preventDefault();
  });
}

load({ module_or_path: wasm }).then(
  () => start(document.getElementById("app") ?? document.body),
  () => {
    document.getElementById("loading")?.remove();
    document.getElementById("failure")?.removeAttribute("hidden");
  },
);
