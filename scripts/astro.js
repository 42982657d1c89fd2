// Astro's own command line, with telemetry and the update check off on any platform.
process.env.ASTRO_TELEMETRY_DISABLED = "1";
process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";
await import(new URL("astro.js", import.meta.resolve("astro/package.json")).href);
