package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/render"
	"github.com/docdump/docdump/layout"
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
	flags.BoolVar(&report.FileOffsets, "file-offsets", false, "add each row's offset in the file to the table and the hex view")
	in.addStable(cmd)
	in.addRedact(cmd)

	cmd.RunE = func(_ *cobra.Command, names []string) error {
		if in.options.Stable && (report.FileOffsets || format.String() == "hex" || format.String() == "html") {
			return usageError(cmd, errors.New("--stable leaves out offsets, which --file-offsets and the hex and html formats are there to show"))
		}
		report.Palette, in.options.Streams = palette(), *streams
		if format.String() == "html" {
			if len(names) > 1 {
				return usageError(cmd, errors.New("--format html makes a page of one file; run it once for each"))
			}
			in.options.Streams = nil // what :file must withhold is known from the rows of the others
		}
		if format.String() == "outline" {
			if flags.Changed("type") || flags.Changed("range") || flags.Changed("depth") {
				return usageError(cmd, errors.New("an outline is of whole streams, and takes no --type, --range or --depth"))
			}
			in.options.Streams = nil // paragraphs draw on several
		}
		in.each(names, func(name string, f *dump.File) (err error) {
			report.Name, report.File = name, f
			if report.Streams, err = chooseStreams(f, *streams); err != nil {
				return err
			}
			if len(report.Filter.Types) > 0 && report.Empty() {
				word := report.Filter.Types[0]
				a.fail(exitSound, "%s: no row has the type %q%s", name, word, didYouMean(word, typeNames(word)))
			}
			return render.Formats[format.index].Write(a.stdout, &report)
		})
		return nil
	}
	return cmd
}

// typeNames returns the declared types to suggest for a word, which are none if it is one.
func typeNames(word string) (names []string) {
	if len(layout.Lookup(word)) > 0 {
		return nil
	}
	for _, t := range layout.Types() {
		names = append(names, t.Name())
	}
	return names
}
