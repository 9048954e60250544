package main

import (
	"github.com/spf13/cobra"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/render"
)

func (a *app) streamsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "streams [flags] FILE...",
		Short:   "List a file's format, writer and streams, with the bytes in each class",
		Example: "  docdump streams file.doc",
		Args:    operands(1, 0, "a file"),
	}
	in, format, palette := a.addInput(cmd), addChoice(cmd, "format", "output format", "table", "jsonl"), addColor(cmd)
	in.addRedact(cmd)
	cmd.Run = func(_ *cobra.Command, names []string) {
		write := []render.Format{render.Streams, render.StreamsJSONL}[format.index]
		in.each(names, func(name string, f *dump.File) error {
			return write(a.stdout, &render.Report{Name: name, File: f, Streams: f.Streams, Palette: palette()})
		})
	}
	return cmd
}
