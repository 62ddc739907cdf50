"""The society in Tryton's accounting: its company, invoices and bank statements."""
