const UNACCENTED: Record<string, string> = { ø: "o", ł: "l" };

export const folded = (text: string): string =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[øł]/g, (letter) => UNACCENTED[letter]);

/** An id that reads well in an address. */
export const slug = (text: string): string =>
  folded(text)
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
