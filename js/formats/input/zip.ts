import { unzipSync } from "fflate/browser";
import { crc32 } from "./crc32.js";
import { refuseArchive } from "./foreign.js";
import { checkUnpackedSize } from "./gunzip.js";

/** The XML parts of a workbook, by their paths in lower case. They are measured before they are unpacked. */
export function workbookParts(zip: Uint8Array): Map<string, Uint8Array> {
  const pathOf = (name: string) => name.toLowerCase().replaceAll("\\", "/");
  const isPart = (name: string) => /^xl\/.*\.xml(?:\.rels)?$/.test(pathOf(name));
  const names: string[] = [];
  let size = 0;
  // No part unpacks to more than the size that it states.
  unzipSync(zip, {
    filter(file) {
      names.push(pathOf(file.name));
      if (isPart(file.name)) size += Math.max(file.size, file.originalSize);
      checkUnpackedSize(size);
      return false;
    },
  });
  if (!names.includes("xl/workbook.xml")) refuseArchive(names);
  const parts = Object.entries(unzipSync(zip, { filter: ({ name }) => isPart(name) }));
  const checksums = storedChecksums(zip);
  if (parts.some(([, bytes]) => !checksums.has(crc32(bytes)))) throw new Error("wrong checksum");
  return new Map(parts.map(([name, bytes]) => [pathOf(name), bytes]));
}

/** The checksums in the archive's directory, whose entries start with "PK\1\2". */
function storedChecksums(zip: Uint8Array): Set<number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const found = new Set<number>();
  for (let at = zip.indexOf(0x50); at >= 0 && at + 20 <= zip.length; at = zip.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) === 0x02014b50) found.add(view.getInt32(at + 16, true));
  }
  return found;
}
