/// <reference types="astro/client" />

/** An address on this site, under whatever base it was built for. `path` has no leading slash. */
export const href = (path: string = ""): string => `${import.meta.env.BASE_URL.replace(/\/$/, "")}/${path}`;

export const caseHref = (slug: string, file: string = ""): string => href(`cases/${encodeURIComponent(slug)}/${file}`);
