module github.com/docdump/docdump

go 1.26
