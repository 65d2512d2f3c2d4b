"""What may go into a publication, and all that it says. `gateway.publishing` lays it out."""
