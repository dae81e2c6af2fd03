"""Who did what: the web application and the command line."""
