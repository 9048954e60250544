//go:build manual

package main

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"
	"github.com/spf13/pflag"
)

// Built with the tag "manual", the program does nothing but write its man pages
// and completions into a folder. That keeps a Markdown parser out of docdump.
func init() {
	if len(os.Args) != 2 {
		cobra.CheckErr("expected the folder to write into")
	}
	cobra.CheckErr(writeManual(new(app).rootCommand(), os.Args[1]))
	os.Exit(exitSound)
}

func writeManual(root *cobra.Command, dir string) error {
	pages, completions := filepath.Join(dir, "man"), filepath.Join(dir, "completions")
	// The generator reads help as Markdown, which would run its tables together.
	table := regexp.MustCompile(`(?m)(^  .*\n?)+`)
	for _, cmd := range append(root.Commands(), root) {
		cmd.Long = table.ReplaceAllString(cmd.Long, "\n```\n$0\n```\n")
		// It shows a flag's default where a reader expects the name of its argument.
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			if name, usage := pflag.UnquoteUsage(f); name != "" {
				if _, ok := f.Value.(*choice); ok {
					usage += " (default " + f.DefValue + ")"
				}
				f.DefValue, f.Usage = name, usage
			}
		})
	}
	root.DisableAutoGenTag = true
	root.InitDefaultVersionFlag()
	return errors.Join(
		os.MkdirAll(pages, 0o777),
		os.MkdirAll(completions, 0o777),
		doc.GenManTree(root, &doc.GenManHeader{Source: "docdump " + root.Version, Manual: "User Commands"}, pages),
		root.GenBashCompletionFileV2(filepath.Join(completions, "docdump.bash"), true),
		root.GenZshCompletionFile(filepath.Join(completions, "_docdump")),
		root.GenFishCompletionFile(filepath.Join(completions, "docdump.fish"), true),
		root.GenPowerShellCompletionFileWithDesc(filepath.Join(completions, "docdump.ps1")),
	)
}
