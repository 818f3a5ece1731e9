// The hosted site's script.

import wasm from "../../target/bindings/app/euclid-app_bg.wasm";
import { fetchOfflineFile, startPage } from "./page.js";

void startPage(wasm, fetchOfflineFile);
