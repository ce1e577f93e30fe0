"""Private. What may be done with a document, in three steps.

catalogue/   what each licence means. A new licence goes in mappings/rights/catalogue/
recognise/   what a statement says. A new wording goes in mappings/rights/recognise/
decide/      the one verdict, which every report, query and profile selects from
"""
