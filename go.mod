module github.com/docdump/docdump

go 1.26

require (
	github.com/richardlehane/mscfb v1.0.10
	golang.org/x/text v0.41.0
)

require github.com/richardlehane/msoleps v1.0.3 // indirect
