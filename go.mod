module github.com/docdump/docdump

go 1.26

require golang.org/x/text v0.41.0
