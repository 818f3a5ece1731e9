import italic from "../../target/fonts/italic.woff2";
import math from "../../target/fonts/math.woff2";
import text from "../../target/fonts/text.woff2";

/** For builds that carry their fonts. They go on the document, since a shadow root cannot declare one. */
export function addFonts(): void {
  document.fonts.add(new FontFace("Euclid Steps Text", text));
  document.fonts.add(new FontFace("Euclid Steps Text", italic, { style: "italic" }));
  document.fonts.add(new FontFace("Euclid Steps Math", math));
}
