"""What every subject uses: sections, elementary stresses and fluids."""
