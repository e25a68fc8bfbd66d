import { cpp as grammar } from "../../../grammars/cpp.js";
import type { Language } from "../language.js";
import { c } from "./index.js";

export const cpp: Language = {
  ...c,
  ...grammar,
  name: "C++",
  endings: ".cpp .cc .cxx .c++ .hpp .hh .hxx .h++ .tpp .ipp .inl .tcc .cppm .ino",
  keywords: `${c.keywords} catch co_await co_return co_yield delete new throw try and or not`,
  typeWords: `${c.typeWords} class constexpr explicit friend mutable namespace template typename virtual`,
  highlight: {
    ...c.highlight,
    words: "concept decltype final noexcept operator override private protected public requires this using",
  },
};
