export interface Flag {
  /** With its short form and whether it takes a value: `-o, --output <>`. */
  flag: string
  choices?: string[]
  default?: string
}

/** The flags that a command's `--help` lists. */
export function flagsIn(help: string): Flag[] {
  const entries = help.replace(/\n {3,}/g, '  ').matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <\S+>)?(.*)$/gm)
  return [...entries].map(([, name, value, rest]) => {
    const description = rest!.replace(/\s+/g, ' ').replaceAll('"', '')
    return {
      flag: value ? `${name} <>` : name!,
      choices: /\(choices: (.*?)(?:, default: .*)?\)$/.exec(description)?.[1]!.split(', '),
      default: /default: (.*)\)$/.exec(description)?.[1],
    }
  })
}
