from mechcells.udfs.hosts.naming import libreoffice_name


def test_the_name_that_saved_workbooks_hold():
    assert libreoffice_name("GAP_FLOW") == "org.mechcells.Functions.GAP_FLOW"
