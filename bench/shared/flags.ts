import { InvalidArgumentError, Option } from "commander";

/** A flag that takes some of `choices`, with commas between. They come back in the order of `choices`. */
export function listFlag(name: string, choices: readonly string[], preset: readonly string[] = choices): Option {
  return new Option(`--${name} <list>`, `any of ${choices.join(", ")}`)
    .default(preset, preset === choices ? "all" : preset.join(","))
    .argParser((value: string): string[] => {
      const named = value.split(",");
      if (named.some((one) => !choices.includes(one))) throw new InvalidArgumentError(`Use ${choices.join(", ")}.`);
      return choices.filter((choice) => named.includes(choice));
    });
}

export function countFlag(name: string, description: string, preset: number): Option {
  return new Option(`--${name} <n>`, description).default(preset).argParser((value: string): number => {
    if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Use a whole number from 1.");
    return Number(value);
  });
}

export function runsFlag(): Option {
  return countFlag("runs", "how many runs each median is taken over", 5);
}
