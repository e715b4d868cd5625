def run(driver):
    try:
        driver.execute()
    except driver.Error as error:
        return error.message  # check: unless its class sets one
