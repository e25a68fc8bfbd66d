// What a sheet and a download are compared by. Each function gives its most exact key first.

/** A spreadsheet drops a number's zeros or adds ".0", and Brightspace puts "#" before every id. */
function idKeys(id: string): string[] {
  const exact = id.replace(/^[#']/, "").toLowerCase();
  return exact ? [exact, `~${exact.replace(/^0*(\d+)(?:[.,]0+)?$/, "$1")}`] : [];
}

/** An address in the sheet also answers to its user name… */
export function cellKeys(id: string): string[] {
  return id.includes("@") ? [...idKeys(id), `@${userOf(id)}`] : idKeys(id);
}

/** …and the other way round. But two addresses are one person's only if all of them is the same. */
export function soughtKeys(id: string): string[] {
  return [...idKeys(id), id.includes("@") ? userOf(id) : `@${userOf(id)}`];
}

function userOf(address: string): string {
  return address.split("@")[0].toLowerCase();
}

/** "Ann Lee" is "Lee, Ann" in a sheet, ann_lee in a folder's name and leeann in Canvas's download. */
export function nameKeys(name: string): string[] {
  const words = wordsOf(name);
  const turns = words.map((_, at) => `=${[...words.slice(at), ...words.slice(0, at)].join("")}`);
  return words.length > 0 ? [`:${name.toLowerCase()}`, ` ${words.toSorted().join(" ")}`, ...turns] : [];
}

/** Without accents or punctuation. Moodle's download spells "&" as "amp;". */
export function wordsOf(name: string): string[] {
  const plain = name.normalize("NFKD").replace(/[\u0300-\u036f]|amp;/g, "");
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

export function squeezed(name: string): string {
  return wordsOf(name).join("");
}
