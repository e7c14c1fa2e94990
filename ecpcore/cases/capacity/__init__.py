"""The site check: does this section, with these bars, carry this load?"""
