package main

import (
	"github.com/spf13/cobra"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/render"
)

func (a *app) dumpCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "dump [flags] FILE...",
		Short: "Dump files; the same as giving no command",
		Args:  operands(1, 0, "a file to dump"),
	}
	var report render.Report
	var formats []string
	for _, format := range render.Formats {
		formats = append(formats, format.Name)
	}
	in := a.addInput(cmd)
	streams, format, palette := in.addStreams(cmd), addChoice(cmd, "format", "output format", formats...), addColor(cmd)
	flags := cmd.Flags()
	flags.StringSliceVar(&report.Filter.Types, "type", nil, "only structures of the type `NAME`, such as Sepx; repeatable")
	flags.Var(byteRange{&report.Filter.From, &report.Filter.To}, "range", "only rows that touch the bytes from offset A up to B")
	flags.Var((*number)(&report.Filter.Depth), "depth", "only this many levels of structure")
	flags.BoolVar(&report.Full, "full", false, "fold no repeats and shorten no byte strings")

	cmd.Run = func(_ *cobra.Command, names []string) {
		report.Palette = palette()
		in.each(names, func(name string, f *dump.File) (err error) {
			report.Name, report.File = name, f
			if report.Streams, err = chooseStreams(f, *streams); err != nil {
				return err
			}
			return render.Formats[format.index].Write(a.stdout, &report)
		})
	}
	return cmd
}
