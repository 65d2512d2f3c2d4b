"""Mail out: sends records through an SMTP server, or makes a draft that holds them."""
