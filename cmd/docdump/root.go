package main

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// version is set by the release build.
var version string

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok {
		return info.Main.Version
	}
	return version
}

const rootHelp = `Docdump explains every byte of a Word binary document, a WordPerfect document
or a compound file, as a table of offset, size, structure, value and meaning.

FILE may be "-" for standard input. Numbers are decimal, or hexadecimal after 0x.

Exit codes:
  0  done, and no finding is an error
  1  done, with error findings
  2  bad usage, an unreadable file, a limit passed, or a format that is not decoded
  3  encrypted, and the password is missing or wrong, or the method is not decrypted`

const rootExamples = `  docdump --stream 1Table file.doc           dump one stream
  docdump --type Sepx --type Dop file.doc    only these structures
  docdump -s WordDocument --range 0x600:0x800 file.doc
  docdump --depth 1 file.doc                 the outermost structures
  docdump --format jsonl file.doc            for programs
  docdump streams file.doc                   which streams there are
  docdump check folder                       what is damaged, and where`

func (a *app) rootCommand() *cobra.Command {
	cobra.MousetrapHelpText = "" // dropping a file on the program is a fine way to run it
	root := a.dumpCommand()
	root.Use, root.Long, root.Example = "docdump [flags] FILE...", rootHelp, rootExamples
	root.Short = "Explain every byte of a Word or WordPerfect document"
	root.Version = buildVersion()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(usageError)
	root.AddCommand(
		a.dumpCommand(), a.streamsCommand(), a.checkCommand(), a.atCommand(), a.explainCommand(),
		a.textCommand(), a.propsCommand(), a.evidenceCommand(), a.extractCommand(), a.diffCommand(),
	)
	return root
}

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nRun '%s --help' for usage", err, cmd.CommandPath())
}

// operands requires from least to most operands, or any number from least if most is 0.
func operands(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most > 0 && len(args) > most {
			return usageError(cmd, fmt.Errorf("expected %s", what))
		}
		return nil
	}
}
