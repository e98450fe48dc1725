import { defineConfig } from "vite";

export default defineConfig({
  build: {
    outDir: "../../../target/classes/META-INF/resources",
    emptyOutDir: true,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
  },
  server: { proxy: { "/api": "http://127.0.0.1:8080" } },
});
